package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.jspecify.annotations.Nullable;

/** Describes a side by the figures that its pieces below a proof level settle. */
final class LowerPart {
    private static final int MOST_MARKS = 15;

    private LowerPart() {}

    /** A figure is settled if it stays the same wherever the pieces from the level upwards would have broken. */
    static BelowLevel of(Measurements side, double levelPsi, PointEstimateRule rule) {
        Distribution least = Significance.distribution(ProofLevel.tied(side.values(), levelPsi), rule);
        Distribution more = Significance.distribution(
                Arrays.stream(side.values())
                        .map(value -> value < levelPsi ? value : 2 * levelPsi)
                        .toArray(),
                rule);
        SortedMap<Integer, Double> percentiles = new TreeMap<>(least.percentiles());
        percentiles.entrySet().retainAll(more.percentiles().entrySet());
        List<BelowLevel.SurvivorMark> survivors = survivors(side);
        int every = (survivors.size() + MOST_MARKS - 1) / MOST_MARKS;
        return new BelowLevel(
                ProofLevel.countBelow(side.values(), levelPsi),
                survivors.size(),
                settled(least.median(), more.median()),
                settled(least.fifthPercentile(), more.fifthPercentile()),
                settled(least.toleranceLimit(), more.toleranceLimit()),
                percentiles,
                IntStream.range(0, survivors.size())
                        .filter(place -> place % every == 0)
                        .mapToObj(survivors::get)
                        .toList());
    }

    private static @Nullable Double settled(@Nullable Double least, @Nullable Double more) {
        return Objects.equals(least, more) ? least : null;
    }

    private static List<BelowLevel.SurvivorMark> survivors(Measurements side) {
        List<Integer> rising = IntStream.range(0, side.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(place -> side.values()[place])
                        .thenComparing(side::survivedAt))
                .toList();
        return IntStream.range(0, side.size())
                .filter(rank -> side.survivedAt(rising.get(rank)))
                .mapToObj(rank -> new BelowLevel.SurvivorMark(
                        side.values()[rising.get(rank)], 100.0 * (rank + 1) / (side.size() + 1)))
                .toList();
    }
}
