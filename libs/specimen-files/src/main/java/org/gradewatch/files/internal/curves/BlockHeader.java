package org.gradewatch.files.internal.curves;

import java.util.List;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.tables.RawRow;
import org.jspecify.annotations.Nullable;

/** The row of names and the row of units, in either order, that stand next above a block. Either may be empty. */
record BlockHeader(RawRow names, RawRow units) {
    private static final RawRow NONE = new RawRow(0, List.of(), null, null);
    private static final int ROWS_SEARCHED = 4;

    static BlockHeader of(Block block) {
        int fewest = Math.min(2, block.rows().get(0).filledCells().size());
        List<RawRow> lead = block.lead().stream()
                .filter(row ->
                        row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter)))
                .toList();
        RawRow units = NONE;
        for (int at = lead.size() - 1; at >= Math.max(0, lead.size() - ROWS_SEARCHED); at--) {
            RawRow row = lead.get(at);
            if (units.equals(NONE) && holdsUnits(row, 0.5)) {
                units = row;
            } else if (row.filledCells().size() >= fewest) {
                boolean above = units.equals(NONE) && at > 0 && holdsUnits(lead.get(at - 1), 1);
                return new BlockHeader(row, above ? lead.get(at - 1) : units);
            }
        }
        return new BlockHeader(NONE, units);
    }

    private static boolean holdsUnits(RawRow row, double share) {
        List<String> cells = row.filledCells().stream()
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        List<String> others =
                cells.stream().filter(cell -> ChannelUnit.named(cell) == null).toList();
        return cells.size() - others.size() >= share * cells.size()
                && others.stream().noneMatch(cell -> ChannelWord.countIn(cell) > 0 || TypedNumber.isBare(cell));
    }

    int width() {
        return Math.max(Block.width(names), Block.width(units));
    }

    /** Null also where the name and the row of units contradict each other. */
    @Nullable
    ChannelUnit unit(int index) {
        ChannelUnit inName = ChannelUnit.inName(names.cell(index));
        if (Cells.isMissing(Cells.strip(units.cell(index)))) {
            return inName;
        }
        ChannelUnit below = ChannelUnit.named(units.cell(index));
        return inName == null || below == null || inName.kind() != below.kind() || inName.equals(below) ? below : null;
    }
}
