package org.gradewatch.files.internal.curves;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.reading.CurveShape;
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

    /** Whether a load's readings follow each other as those of one test do. */
    boolean isCurve() {
        List<Channel> channels = choice.channels();
        boolean clocked = clocks().anyMatch(clock -> CurveShape.isOneWay(clock.shape()) && clock.varies());
        return isLong()
                && choice.loads().stream()
                        .anyMatch(load -> load.climbs(clocked)
                                || CurveShape.isCurve(
                                        load.shape(),
                                        channels.stream()
                                                .filter(other -> other.index() != load.index())
                                                .map(Channel::shape)
                                                .filter(shape -> shape.length > 2)
                                                .toList(),
                                        1));
    }

    /** Some machines repeat the header, or write a remark, in the middle of a test. The clock then runs on. */
    boolean runsOnInto(CurveBlock next) {
        boolean between = next.header.names().readsAs(header.names())
                || next.block.lead().stream().allMatch(row -> row.filledCells().size() == 1);
        return between
                && clocks().anyMatch(clock -> {
                    double[] times = clock.shape();
                    double[] later = BlockNumbers.roughly(next.block, clock.index());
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
        long names = block.rows().stream()
                .map(row -> Cells.strip(row.cell(channel.index())))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
        return names > 1 && names * 2 < block.rows().size();
    }

    private static boolean restarts(Channel clock) {
        double[] times = clock.shape();
        return IntStream.range(1, times.length).anyMatch(i -> times[i - 1] > 0 && times[i] < times[i - 1] / 2);
    }

    static InvalidInputException several(String sign) {
        return new InvalidInputException("file", "this holds several curves: " + sign + ". " + ONE_EACH);
    }
}
