package org.gradewatch.files.internal.curves;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.working.InvalidInputException;

/** A block under its header, which may be a curve. */
record CurveBlock(Block block, BlockHeader header, ChannelChoice choice) {
    static final String ONE_EACH = "Export each piece's curve to a file of its own";
    private static final int FEWEST_POINTS = 5;

    static CurveBlock of(Block block, CurveChoices choices) {
        BlockHeader header = BlockHeader.of(block);
        return new CurveBlock(block, header, new ChannelChoice(Channel.of(block, header), choices));
    }

    boolean isLong() {
        return block.rows().size() >= FEWEST_POINTS;
    }

    boolean isCurve() {
        return isLong()
                && choice.channels().stream().noneMatch(this::namesEachRow)
                && choice.loads().stream().anyMatch(choice::followsATest);
    }

    /** Ids such as P17 mark a table of results in any order. Bare numbers may count a machine's readings. */
    private boolean namesEachRow(Channel channel) {
        return channel.says(ChannelWord.PIECE)
                && !channel.isClock()
                && channel.shape().length == 0
                && distinct(channel) == block.rows().size();
    }

    /** Some machines repeat the header, or write a remark, in the middle of a test. The clock then runs on. */
    boolean runsOnInto(Block next) {
        if (next.rows().isEmpty()) {
            return false;
        }
        boolean between = BlockHeader.of(next).names().readsAs(header.names())
                || next.lead().stream().allMatch(row -> row.filledCells().size() == 1);
        return between
                && clocks().anyMatch(clock -> {
                    double[] times = clock.shape();
                    double[] later = BlockNumbers.roughly(next, clock.index());
                    double last = times[times.length - 1];
                    double step = (last - times[0]) / (times.length - 1);
                    return later.length > 0 && later[0] >= last && later[0] - last <= 10 * step;
                });
    }

    private Stream<Channel> clocks() {
        return choice.channels().stream().filter(Channel::isClock);
    }

    /** Refuses curves that follow each other under one header, and rows whose cells may have slipped. */
    void check() {
        for (Channel channel : choice.channels()) {
            if (channel.says(ChannelWord.PIECE) && channel.unit() == null && namesSeveral(channel)) {
                throw several(channel.label() + " names several pieces");
            }
        }
        if (clocks().findAny().isPresent() && clocks().allMatch(CurveBlock::restarts)) {
            throw several("the time starts again in " + Channel.listed(clocks().toList()));
        }
        boolean spaced = Objects.equals(block.table().separator(), ' ');
        int expected =
                header.width() > 0 ? header.width() : Block.width(block.rows().get(0));
        int allowed = Math.max(expected, header.names().cells().size());
        for (RawRow row : block.rows()) {
            int width = Block.width(row);
            if (row.fault() != null) {
                throw new InvalidInputException("file", block.place(row) + ": " + row.fault());
            }
            if (width > allowed || (spaced && width != expected)) {
                throw new InvalidInputException(
                        "file",
                        block.place(row) + " has " + width + " cells under " + expected
                                + " columns. Mend it, or name the --separator");
            }
        }
    }

    private boolean namesSeveral(Channel channel) {
        long names = distinct(channel);
        return names > 1 && names * 2 < block.rows().size();
    }

    private long distinct(Channel channel) {
        return block.rows().stream()
                .map(row -> Cells.strip(row.cell(channel.index())))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
    }

    private static boolean restarts(Channel clock) {
        double[] times = clock.shape();
        return IntStream.range(1, times.length).anyMatch(i -> times[i - 1] > 0 && times[i] < times[i - 1] / 2);
    }

    static InvalidInputException several(String sign) {
        return new InvalidInputException("file", "this holds several curves: " + sign + ". " + ONE_EACH);
    }
}
