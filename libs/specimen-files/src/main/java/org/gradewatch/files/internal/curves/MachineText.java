package org.gradewatch.files.internal.curves;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.formats.DelimitedFile;
import org.gradewatch.files.internal.formats.SpacedRows;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.working.InvalidInputException;

/** Settles the code page and the separator of a machine's text, whose header blocks say little about either. */
final class MachineText {
    private static final List<String> CODE_PAGES =
            List.of("windows-1252", "windows-31j", "GBK", "x-windows-949", "Big5", "windows-1251");
    private static final List<String> SEPARATORS = List.of("tab", "semicolon", "|", "comma", "space");
    private static final int ROWS_SEARCHED = 400;
    private static final Pattern UNSPLIT = Pattern.compile("[-+\\d.,eE]*\\d[\\s;|]+[-+.,]*\\d[-+\\d.,eE\\s;|]*");

    private MachineText() {}

    static RawTable open(Content content, StatedOptions stated, List<String> warnings) {
        Text text = decoded(content, stated, warnings);
        if (stated.separator() != null) {
            return split(text, stated);
        }
        List<RawTable> splits = SEPARATORS.stream()
                .map(separator -> split(text, StatedOptions.of(Map.of("separator", List.of(separator)))))
                .toList();
        return Collections.max(splits, Comparator.comparingLong(MachineText::rowsOfNumbers));
    }

    private static RawTable split(Text text, StatedOptions stated) {
        RawTable table = DelimitedFile.withoutHeading(text, stated);
        return Objects.equals(stated.separator(), ' ') ? table.with(new SpacedRows(text), table.heading()) : table;
    }

    /** A separator that cannot parse the first line has none; one that fails later keeps what it found. */
    private static long rowsOfNumbers(RawTable table) {
        List<RawRow> rows = new ArrayList<>();
        try {
            table.rows().visit(row -> rows.add(row) && rows.size() < ROWS_SEARCHED);
        } catch (InvalidInputException e) {
            if (rows.isEmpty()) {
                return -1;
            }
        }
        return rows.stream()
                .filter(row -> Block.numbers(row) > 1)
                .filter(row -> row.cells().stream()
                        .noneMatch(cell -> UNSPLIT.matcher(cell.strip()).matches() && !TypedNumber.isBare(cell)))
                .count();
    }

    /** Digits and most units are alike in every code page, so a wrong one costs only the names. */
    private static Text decoded(Content content, StatedOptions stated, List<String> warnings) {
        try {
            Text text = Text.of(content, stated.encoding());
            if (!text.assumed()) {
                return text;
            }
        } catch (InvalidInputException e) {
            if (stated.encoding() != null || !e.field().equals("encoding")) {
                throw e;
            }
        }
        List<Text> readings = CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(name -> new Text(content, Charset.forName(name), 0, true))
                .toList();
        Text best = Collections.max(readings, Comparator.comparingLong(text -> ChannelWord.countIn(text.head())));
        warnings.add("The file is not UTF-8 and was read as " + best.charset() + ". --encoding names another.");
        return best;
    }
}
