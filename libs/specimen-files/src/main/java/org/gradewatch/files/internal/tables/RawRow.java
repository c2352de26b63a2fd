package org.gradewatch.files.internal.tables;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.Cells;
import org.jspecify.annotations.Nullable;

/**
 * One row of cells, not yet understood.
 *
 * @param stored the cells that the file holds as numbers, and so with a decimal point whatever the writer's custom
 * @param fault why the row could not be split into cells with confidence
 */
public record RawRow(
        int number,
        List<String> cells,
        @Nullable BitSet stored,
        @Nullable String fault,
        @Nullable SheetMarks marks) {
    /**
     * What only a workbook says of a row.
     *
     * @param merged the cells whose value is merged down from a row above
     * @param overColumn the cells that are formulas over their own column
     */
    public record SheetMarks(boolean hidden, BitSet hiddenColumns, BitSet merged, BitSet overColumn) {}

    public RawRow(int number, List<String> cells, @Nullable BitSet stored, @Nullable String fault) {
        this(number, cells, stored, fault, null);
    }

    public boolean isMerged(int index) {
        return marks != null && marks.merged().get(index);
    }

    public boolean isOverColumn(int index) {
        return marks != null && marks.overColumn().get(index);
    }

    /** Whether two rows say the same, but for case, spaces and punctuation. */
    public boolean readsAs(RawRow other) {
        return IntStream.range(0, Math.max(cells.size(), other.cells.size()))
                .allMatch(index -> Cells.squash(cell(index)).equals(Cells.squash(other.cell(index))));
    }

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public boolean isStored(int index) {
        return stored != null && stored.get(index);
    }

    /** The index of the first cell that is not blank, from a given one on; -1 if there is none. */
    public int nextFilled(int from) {
        for (int i = from; i < cells.size(); i++) {
            if (!Cells.isBlank(cells.get(i))) {
                return i;
            }
        }
        return -1;
    }

    public List<String> filledCells() {
        return cells.stream().map(Cells::tidy).filter(cell -> !cell.isEmpty()).toList();
    }
}
