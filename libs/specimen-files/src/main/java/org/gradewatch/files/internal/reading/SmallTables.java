package org.gradewatch.files.internal.reading;

import java.util.List;
import java.util.function.BiConsumer;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.formats.DelimitedFile;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.workbooks.WorkbookFile;
import org.jspecify.annotations.Nullable;

/** Opens a list that is read whole, such as that of the mills: a CSV file, or every visible sheet of a workbook. */
public final class SmallTables {
    private static final int MOST_LISTED = 10;

    private SmallTables() {}

    /** The reader also gets the sheet's quoted name, where there are several. */
    public static void each(
            Content content,
            StatedOptions stated,
            List<String> warnings,
            BiConsumer<RawTable, @Nullable String> reader) {
        if (Reading.isWorkbook(content)) {
            try (var workbook = new WorkbookFile(content)) {
                List<RawTable> sheets = workbook.visibleSheets();
                sheets.forEach(sheet ->
                        reader.accept(sheet, sheets.size() > 1 ? Cells.quoted(String.valueOf(sheet.sheet())) : null));
            }
        } else {
            Text text = Text.of(content, stated.encoding());
            if (text.assumed()) {
                warnings.add("The file is not UTF-8 and was read as " + text.charset() + ". Check its accents.");
            }
            reader.accept(DelimitedFile.withoutHeading(text, stated), null);
        }
    }

    /** The first few, and how many more there are. */
    public static String listed(List<String> all, String between) {
        return String.join(between, all.subList(0, Math.min(all.size(), MOST_LISTED)))
                + (all.size() > MOST_LISTED ? between + (all.size() - MOST_LISTED) + " more follow" : "");
    }
}
