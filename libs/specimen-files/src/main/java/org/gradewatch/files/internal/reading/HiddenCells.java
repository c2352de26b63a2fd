package org.gradewatch.files.internal.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;

/** Says which of the pieces and columns that were read are hidden in their sheet. Hiding a weak piece does not drop it. */
final class HiddenCells {
    private final RawTable table;
    private final Layout layout;
    private final List<String> places = new ArrayList<>();
    private BitSet hiddenColumns = new BitSet();
    private int rows;

    HiddenCells(RawTable table, Layout layout) {
        this.table = table;
        this.layout = layout;
    }

    void add(RawRow piece) {
        RawRow.SheetMarks marks = piece.marks();
        if (marks != null) {
            hiddenColumns = marks.hiddenColumns();
            if (marks.hidden() && ++rows <= LeftOut.MOST_LISTED) {
                places.add(table.place(piece.number()));
            }
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (rows > 0) {
            warnings.add(
                    LeftOut.sentence("Rows that are hidden or filtered out were read like the others", places, rows));
        }
        List<String> columns = layout.columns().stream()
                .filter(column -> hiddenColumns.get(column.index()))
                .map(column -> Cells.quoted(column.name()))
                .toList();
        if (!columns.isEmpty()) {
            warnings.add(
                    LeftOut.sentence("Columns that are hidden were read like the others", columns, columns.size()));
        }
        return warnings;
    }
}
