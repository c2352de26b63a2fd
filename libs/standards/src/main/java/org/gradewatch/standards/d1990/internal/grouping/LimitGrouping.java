package org.gradewatch.standards.d1990.internal.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.gradewatch.standards.d1990.SpeciesGroup.Member;
import org.gradewatch.standards.d1990.SpeciesGroup.Method;
import org.gradewatch.standards.d1990.SpeciesGroup.Test;
import org.gradewatch.standards.d1990.internal.adjusting.Survivors;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/** Finds the species with the most pieces below the pooled tolerance limit (10.3.1, X7). */
public final class LimitGrouping {
    public record Count(
            String species, int n, int below, @Nullable Double ownLimitPsi) {}

    private LimitGrouping() {}

    public static Grouping of(
            SortedMap<String, SortedSample> species, double pooledLimitPsi, Function<String, Survivors> survivorsOf) {
        return of(species.entrySet().stream()
                .map(one -> new Count(
                        one.getKey(),
                        one.getValue().size(),
                        one.getValue().countBelow(pooledLimitPsi),
                        survivorsOf
                                .apply(one.getKey())
                                .ifExact(one.getValue(), one.getValue().toleranceLimit())))
                .toList());
    }

    /** From the counts of Table X3.2. */
    public static Grouping of(List<Count> species) {
        List<Count> worstFirst = species.stream()
                .sorted(Comparator.comparingDouble(one -> -(double) one.below() / one.n()))
                .toList();
        List<Test> tests = new ArrayList<>(List.of(chiSquare(worstFirst)));
        int kept = tests.get(0).significant() ? 1 : species.size();
        while (kept + 1 < species.size()) {
            Test next = chiSquare(worstFirst.subList(0, kept + 1));
            tests.add(next);
            if (next.significant()) {
                break;
            }
            kept++;
        }
        return new Grouping(
                species.stream()
                        .map(one -> new Member(one.species(), one.n(), one.ownLimitPsi(), null, one.below()))
                        .toList(),
                List.copyOf(tests),
                worstFirst.stream().limit(kept).map(Count::species).sorted().toList());
    }

    /** Without continuity correction. With no piece below the limit there is nothing to tell apart. */
    private static Test chiSquare(List<Count> species) {
        long[][] table = species.stream()
                .map(one -> new long[] {one.below(), one.n() - one.below()})
                .toArray(long[][]::new);
        boolean mixed = species.stream().anyMatch(one -> one.below() > 0)
                && species.stream().anyMatch(one -> one.below() < one.n());
        return Grouping.test(
                Method.CHI_SQUARE,
                species.stream().map(Count::species).toList(),
                mixed ? new ChiSquareTest().chiSquare(table) : 0,
                criticalValue(Grouping.LEVEL, species.size() - 1));
    }

    public static double criticalValue(double level, int degreesOfFreedom) {
        return new ChiSquaredDistribution(null, degreesOfFreedom).inverseCumulativeProbability(1 - level);
    }
}
