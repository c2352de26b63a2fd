package org.gradewatch.files.internal.formats;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.working.InvalidInputException;

/** R writes a name before each row and none above them, so that its header is one name short. */
final class RowNames {
    private RowNames() {}

    /** The table with a blank name put before its header, if that is what it lacks. */
    static RawTable named(RawTable table, Text text, ReadingOptions options) {
        RawRow header = Objects.requireNonNull(table.heading().header());
        List<RawRow> rows = table.rows().first(HeadingFinder.ROWS_SEARCHED).stream()
                .filter(row -> row.number() > header.number())
                .toList();
        int width = header.cells().size();
        if (rows.isEmpty()
                || rows.stream().anyMatch(row -> row.cells().size() != width + 1 || Cells.isBlank(row.cell(0)))
                || rows.stream().allMatch(row -> Cells.isBlank(row.cell(width)))
                || rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size()) {
            return table;
        }
        List<String> names =
                Stream.concat(Stream.of(""), header.cells().stream()).toList();
        var longer = new RawRow(header.number(), names, null, null);
        Heading shifted = Heading.of(longer, null, table.heading().above());
        long gain = misfits(table.heading(), rows, table, options) - misfits(shifted, rows, table, options);
        boolean quoted =
                text.head().lines().skip(header.number() - 1L).limit(2).allMatch(line -> line.startsWith("\""));
        boolean counted = IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(0).equals(String.valueOf(i + 1)));
        // A decimal comma that split a number, or a last column without a name, also makes a row one cell longer.
        boolean sure = gain > 0
                ? quoted || counted || !Objects.equals(table.separator(), ',')
                : gain == 0 && (quoted || (counted && beginsWithMeasurement(header.cells(), options.stated())));
        return sure
                ? table.with(
                        visitor ->
                                table.rows().visit(row -> visitor.test(row.number() == header.number() ? longer : row)),
                        shifted)
                : table;
    }

    static boolean beginsWithMeasurement(List<String> names, StatedOptions stated) {
        return HeadingFinder.knownNames(new RawRow(0, names.stream().limit(1).toList(), null, null), stated).stream()
                .anyMatch(name -> name.field().isNumber());
    }

    /** How many cells cannot be what their column's name says. */
    private static long misfits(Heading heading, List<RawRow> rows, RawTable table, ReadingOptions options) {
        var layout = new Layout(heading, options);
        rows.forEach(layout::observe);
        layout.settle(table.pointCustomary());
        long misfits = 0;
        for (Column column : layout.columns()) {
            for (RawRow row : rows) {
                try {
                    column.read(row.cell(column.index()), false);
                } catch (InvalidInputException e) {
                    misfits++;
                }
            }
        }
        return misfits;
    }
}
