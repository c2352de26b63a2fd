package org.gradewatch.files.internal.workbooks;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Gives a value that is merged down its column to each of those rows, in one pass through a sheet. */
final class MergedCells {
    private record Open(int lastRow, String text, boolean stored) {}

    private final List<CellRangeAddress> ranges;
    private final Map<Integer, Open> byColumn = new HashMap<>();
    private int next;

    MergedCells(SheetLayout layout) {
        ranges = layout.merged();
    }

    /** Returns the cells that were filled from above. */
    BitSet fill(int rowIndex, List<String> cells, BitSet stored) {
        var filled = new BitSet(0);
        byColumn.values().removeIf(open -> open.lastRow() < rowIndex);
        byColumn.forEach((column, open) -> {
            if (!open.text().isEmpty()) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, open.text());
                stored.set(column, open.stored());
                filled.set(column);
            }
        });
        for (; next < ranges.size() && ranges.get(next).getFirstRow() <= rowIndex; next++) {
            CellRangeAddress range = ranges.get(next);
            int column = range.getFirstColumn();
            if (range.getFirstRow() == rowIndex && column < cells.size()) {
                byColumn.put(column, new Open(range.getLastRow(), cells.get(column), stored.get(column)));
            }
        }
        return filled;
    }
}
