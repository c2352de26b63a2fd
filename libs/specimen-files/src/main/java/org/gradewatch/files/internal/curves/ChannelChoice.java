package org.gradewatch.files.internal.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.curves.ChannelUnit.Kind;
import org.gradewatch.files.internal.reading.CurveShape;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Picks the load and the deflection among a block's columns. */
record ChannelChoice(List<Channel> channels, CurveChoices choices) {
    /** The columns that may be the measured load, with a unit or still without. */
    List<Channel> loads() {
        if (choices.load() != null) {
            return called(choices.load());
        }
        List<Channel> measured = measured().toList();
        List<Channel> forces = measured.stream()
                .filter(channel -> channel.is(Kind.FORCE) && (channel.says(ChannelWord.LOAD) || !channel.counts()))
                .toList();
        List<Channel> named = measured.stream()
                .filter(channel -> channel.unit() == null && channel.says(ChannelWord.LOAD))
                .filter(channel -> !channel.says(ChannelWord.GAUGE) && !channel.says(ChannelWord.MOVEMENT))
                .toList();
        return forces.stream().anyMatch(channel -> channel.says(ChannelWord.LOAD))
                ? forces
                : Stream.concat(forces.stream(), named.stream()).toList();
    }

    Channel load(List<String> warnings) {
        List<Channel> all = loads();
        double largest = all.stream().mapToDouble(Channel::largestHeld).max().orElse(0);
        List<Channel> loads = new ArrayList<>();
        for (Channel channel : all) {
            if (channel.unit() != null && channel.largestHeld() < 0.05 * largest && !followsATest(channel)) {
                warnings.add("Passed over, as a load cell that lay idle: " + channel.label() + ".");
            } else {
                loads.add(channel);
            }
        }
        Channel first = loads.get(0);
        if (!loads.stream().allMatch(load -> first.repeats(load) && load.largestHeld() >= 0.99 * largest)) {
            throw new InvalidInputException(
                    "load",
                    "several columns may be the load: " + Channel.listed(loads) + ". Name the measured one by its"
                            + " number, with --load. If they are several pieces' curves, give --deflection too");
        }
        // Of two that agree, a set point under an unknown name is the one with the fewer distinct steps.
        return Collections.max(loads, Comparator.comparingLong(ChannelChoice::distinctSteps));
    }

    /** Whether a load's readings follow each other as those of one test do. */
    boolean followsATest(Channel load) {
        boolean paced = channels.stream()
                .filter(other -> other.isClock() || (other.is(Kind.LENGTH) && !other.says(ChannelWord.DIMENSION)))
                .anyMatch(other -> other.varies() && CurveShape.isOneWay(other.travel()));
        List<double[]> others = channels.stream()
                .filter(other -> other.index() != load.index() && other.shape().length > 2)
                .map(Channel::shape)
                .toList();
        return load.climbs(paced) || CurveShape.isCurve(load.shape(), others, 1);
    }

    private static long distinctSteps(Channel channel) {
        double[] values = channel.shape();
        double grain = channel.largest() * 1e-6;
        return IntStream.range(1, values.length)
                .mapToLong(i -> Math.round((values[i] - values[i - 1]) / grain))
                .distinct()
                .count();
    }

    @Nullable
    Channel deflection(Channel load, List<String> warnings) {
        String wanted = choices.deflection();
        if (wanted != null) {
            return wanted.equals("none") ? null : calledDeflection(wanted, load);
        }
        List<Channel> lengths = measured()
                .filter(channel -> channel.index() != load.index() && !channel.says(ChannelWord.DIMENSION))
                .filter(channel -> channel.is(Kind.LENGTH)
                        || (channel.unit() == null && (rank(channel) > 0 || channel.says(ChannelWord.FRAME))))
                .sorted(Comparator.comparing((Channel channel) -> channel.unit() == null)
                        .thenComparingInt(channel -> -rank(channel)))
                .toList();
        if (lengths.isEmpty()) {
            return null;
        }
        Channel best = lengths.get(0);
        List<Channel> others =
                lengths.stream().filter(channel -> !best.repeats(channel)).toList();
        if (others.stream()
                .anyMatch(other -> rank(other) == rank(best) && other.is(Kind.LENGTH) == best.is(Kind.LENGTH))) {
            warnings.add("No slope, as several columns may be the deflection: " + Channel.listed(lengths)
                    + ". Name one with --deflection.");
            return null;
        }
        if (best.unit() == null && choices.deflectionUnit() == null) {
            warnings.add("No slope, as " + best.label() + " has no known unit. Give --deflection-unit.");
            return null;
        }
        if (!others.isEmpty()) {
            warnings.add("The deflection is " + best.label() + ". --deflection can name another: "
                    + Channel.listed(others) + ".");
        }
        return best;
    }

    private Channel calledDeflection(String wanted, Channel load) {
        List<Channel> called = called(wanted);
        if (called.size() != 1 || called.get(0).index() == load.index()) {
            throw new InvalidInputException(
                    "deflection",
                    Cells.quoted(wanted) + " is not one column beside the load. There are " + Channel.listed(channels));
        }
        return called.get(0);
    }

    /** A gauge on the piece comes before the machine's travel, which includes the give of its frame. */
    private static int rank(Channel channel) {
        if (channel.says(ChannelWord.FRAME)) {
            return 0;
        }
        return channel.says(ChannelWord.GAUGE) ? 2 : channel.says(ChannelWord.MOVEMENT) ? 1 : 0;
    }

    private Stream<Channel> measured() {
        return channels.stream()
                .filter(Channel::varies)
                .filter(channel -> !channel.says(ChannelWord.NOT_MEASURED) && !channel.says(ChannelWord.RESULT));
    }

    private List<Channel> called(String wanted) {
        List<Channel> named = channels.stream()
                .filter(channel -> Cells.squash(channel.name()).equals(Cells.squash(wanted))
                        || channel.name().replaceFirst(" ?[(\\[].*", "").equalsIgnoreCase(wanted))
                .toList();
        List<Channel> numbered = channels.stream()
                .filter(channel -> wanted.equals(String.valueOf(channel.index() + 1)))
                .toList();
        return numbered.isEmpty() ? named : numbered;
    }
}
