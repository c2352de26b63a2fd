package org.gradewatch.files.internal.curves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.curves.ChannelUnit.Kind;
import org.gradewatch.files.internal.reading.SmallTables;
import org.jspecify.annotations.Nullable;

/**
 * One column of a block.
 *
 * @param shape its numbers under whichever decimal mark fits, to tell what it is; never for a result
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and may hold a million values.
record Channel(int index, String name, @Nullable ChannelUnit unit, double[] shape) {
    static List<Channel> of(Block block, BlockHeader header) {
        int width = Math.max(header.width(), Block.width(block.rows().get(0)));
        return IntStream.range(0, width)
                .mapToObj(index -> new Channel(
                        index,
                        Cells.shown(header.names().cell(index)),
                        header.unit(index),
                        BlockNumbers.roughly(block, index)))
                .toList();
    }

    boolean is(Kind kind) {
        return unit != null && unit.kind() == kind;
    }

    boolean says(ChannelWord word) {
        return word.isIn(name);
    }

    boolean isClock() {
        return shape.length > 1 && (is(Kind.TIME) || (unit == null && says(ChannelWord.TIME)));
    }

    boolean varies() {
        return Arrays.stream(shape).anyMatch(value -> value != shape[0]);
    }

    /** A count of the rows may be headed n, which reads as newtons. */
    boolean counts() {
        return IntStream.range(1, shape.length).allMatch(i -> shape[i] - shape[i - 1] == 1);
    }

    double largestHeld() {
        return unit == null ? largest() : unit.toHeld(largest());
    }

    double largest() {
        return Arrays.stream(shape).map(Math::abs).max().orElse(0);
    }

    /** The same readings within 1 % of the range, whatever the unit, the sign and the zero. */
    boolean repeats(Channel other) {
        double[] mine = travel();
        double[] theirs = other.travel();
        double slack = 0.01 * Arrays.stream(mine).max().orElse(0);
        return mine.length == theirs.length
                && IntStream.range(0, mine.length).allMatch(i -> Math.abs(mine[i] - theirs[i]) <= slack);
    }

    double[] travel() {
        return Arrays.stream(shape)
                .map(value -> Math.abs(unit == null ? value - shape[0] : unit.toHeld(value - shape[0])))
                .toArray();
    }

    /** Rises to its peak with no setback above 5 %, from little or as time or travel advances. This tells short curves too. */
    boolean climbs(boolean paced) {
        double peak = largest();
        double highest = 0;
        int top = 0;
        for (; top < shape.length && Math.abs(shape[top]) < peak; top++) {
            highest = Math.max(highest, Math.abs(shape[top]));
            if (Math.abs(shape[top]) < highest - 0.05 * peak) {
                return false;
            }
        }
        return top >= 3 && (paced || Math.abs(shape[0]) <= 0.1 * peak);
    }

    String label() {
        return "column " + (index + 1) + (name.isEmpty() ? "" : " " + Cells.quoted(name));
    }

    static String listed(List<Channel> channels) {
        return SmallTables.listed(channels.stream().map(Channel::label).toList(), ", ");
    }
}
