package org.gradewatch.files.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.formats.SpacedLines.Style;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.Rows;

/** Lines parted at their spaces, each by itself, for a reader that finds its own header and counts the cells. */
public record SpacedRows(Text text) implements Rows {
    private static final Pattern WIDE_NAMES = Pattern.compile("\\p{L}{2}\\S* {2,}\\S");

    @Override
    public void visit(Predicate<RawRow> visitor) {
        try (var in = new BufferedReader(text.open())) {
            int number = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                number++;
                Style style = WIDE_NAMES.matcher(line).find() ? Style.WIDE : Style.COUNTED;
                List<String> cells = SpacedLines.texts(SpacedLines.words(line.replaceFirst("^# ", ""), style));
                if (!cells.isEmpty() && !visitor.test(new RawRow(number, cells, null, null))) {
                    return;
                }
            }
        } catch (IOException e) {
            throw Content.unreadable(e);
        }
    }
}
