package org.gradewatch.files.internal.curves;

import java.util.Objects;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a block's numbers under the one decimal mark that they show. */
final class BlockNumbers {
    private final Block block;
    private final @Nullable DecimalMark mark;

    BlockNumbers(Block block, Channel load, @Nullable DecimalMark stated) {
        this.block = block;
        DecimalMark found = stated != null ? stated : shown(block, load.index(), load.index() + 1);
        found = found != null ? found : shown(block, 0, Block.width(block.rows().get(0)));
        mark = found == null && block.table().pointCustomary() ? DecimalMark.POINT : found;
    }

    /** The numbers of a column, without its other cells. */
    static double[] roughly(Block block, int index) {
        boolean comma = shown(block, index, index + 1) == DecimalMark.COMMA;
        return block.rows().stream()
                .map(row -> typed(row, index))
                .filter(Objects::nonNull)
                .map(number -> comma || number.withPoint() == null ? number.withComma() : number.withPoint())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static @Nullable DecimalMark shown(Block block, int from, int to) {
        for (RawRow row : block.rows()) {
            for (int index = from; index < to; index++) {
                TypedNumber number = typed(row, index);
                if (number != null && (number.withPoint() == null || number.withComma() == null)) {
                    return number.withPoint() == null ? DecimalMark.COMMA : DecimalMark.POINT;
                }
            }
        }
        return null;
    }

    private static @Nullable TypedNumber typed(RawRow row, int index) {
        TypedNumber number = TypedNumber.of(Cells.strip(row.cell(index)));
        if (number == null || !number.suffix().isEmpty()) {
            return null;
        }
        return row.isStored(index) ? new TypedNumber(number.withPoint(), number.withPoint(), "", false) : number;
    }

    /** In pounds-force or inches; null for a blank. */
    @Nullable
    Double read(RawRow row, Channel channel, ChannelUnit unit) {
        String cell = Cells.strip(row.cell(channel.index()));
        if (Cells.isMissing(cell)) {
            return null;
        }
        TypedNumber number = typed(row, channel.index());
        if (number == null) {
            throw bad(row, channel, "is not a number");
        }
        if (mark == null && number.isAmbiguous()) {
            throw bad(row, channel, "can be read in two ways. Give --decimal-mark point or comma");
        }
        DecimalMark used = Objects.requireNonNullElse(mark, DecimalMark.POINT);
        Double value = number.with(used);
        if (value == null || !Double.isFinite(unit.toHeld(value))) {
            throw bad(row, channel, "is not a number with a decimal " + used);
        }
        return unit.toHeld(value);
    }

    private InvalidInputException bad(RawRow row, Channel channel, String cause) {
        String cell = Cells.quoted(row.cell(channel.index()));
        return new InvalidInputException("file", block.place(row) + ", " + channel.label() + ": " + cell + " " + cause);
    }
}
