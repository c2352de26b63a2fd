package org.gradewatch.standards.d1990.internal.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.gradewatch.standards.d1990.SpeciesGroup.Member;
import org.gradewatch.standards.d1990.SpeciesGroup.Method;
import org.gradewatch.standards.d1990.SpeciesGroup.Test;
import org.gradewatch.standards.statistics.Placements;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.statistics.StudentizedRange;

/** Finds the species that cannot be told from the one of lowest median (10.2.1, X5, X6). */
public final class MedianGrouping {
    public record Ranked(String species, int n, double medianPsi, double meanRank) {}

    private MedianGrouping() {}

    public static Grouping of(SortedMap<String, SortedSample> species) {
        var all = new Placements(species.values().stream()
                .flatMapToDouble(
                        sample -> IntStream.rangeClosed(1, sample.size()).mapToDouble(sample::atRank))
                .toArray());
        List<Ranked> ranked = new ArrayList<>();
        double errorSquares = 0;
        for (var entry : species.entrySet()) {
            SortedSample sample = entry.getValue();
            SortedSample ranks = SortedSample.of(IntStream.rangeClosed(1, sample.size())
                    .mapToDouble(i -> all.shareBelow(sample.atRank(i)) * all.size() + 0.5)
                    .toArray());
            ranked.add(new Ranked(entry.getKey(), sample.size(), Precision.clean(sample.median()), ranks.mean()));
            errorSquares += Math.pow(ranks.standardDeviation().orElse(0), 2) * (ranks.size() - 1);
        }
        return of(ranked, errorSquares);
    }

    /** From the figures of Tables X3.3 and X3.4. */
    public static Grouping of(List<Ranked> species, double errorSquares) {
        List<Member> members = species.stream()
                .map(one -> new Member(one.species(), one.n(), one.medianPsi(), one.meanRank(), null))
                .toList();
        Ranked lowest = species.stream()
                .min(Comparator.comparingDouble(Ranked::medianPsi).thenComparingDouble(Ranked::meanRank))
                .orElseThrow();
        int errorDegrees = species.stream().mapToInt(Ranked::n).sum() - species.size();
        if (errorDegrees == 0) {
            return new Grouping(members, List.of(), List.of(lowest.species()));
        }
        double errorMeanSquare = errorSquares / errorDegrees;
        Test anova = anova(species, errorMeanSquare, errorDegrees);
        if (!anova.significant()) {
            return new Grouping(members, List.of(anova), anova.species());
        }
        double q = StudentizedRange.upperPoint(Grouping.LEVEL, species.size(), errorDegrees);
        List<Test> tests = new ArrayList<>(List.of(anova));
        List<String> controlling = new ArrayList<>();
        for (Ranked other : species) {
            Test tukey = tukey(lowest, other, q, errorMeanSquare);
            if (!other.equals(lowest)) {
                tests.add(tukey);
            }
            if (!tukey.significant()) {
                controlling.add(other.species());
            }
        }
        return new Grouping(members, List.copyOf(tests), List.copyOf(controlling));
    }

    private static Test anova(List<Ranked> species, double errorMeanSquare, int errorDegrees) {
        double middleRank = (errorDegrees + species.size() + 1) / 2.0;
        double betweenSquares = species.stream()
                .mapToDouble(one -> one.n() * Math.pow(one.meanRank() - middleRank, 2))
                .sum();
        int degrees = species.size() - 1;
        double f = betweenSquares == 0 ? 0 : betweenSquares / degrees / errorMeanSquare;
        double critical =
                new FDistribution(null, degrees, errorDegrees).inverseCumulativeProbability(1 - Grouping.LEVEL);
        return Grouping.test(
                Method.RANK_ANOVA, species.stream().map(Ranked::species).toList(), f, critical);
    }

    /** Eq X6.1 with Eq X6.2. */
    public static Test tukey(Ranked one, Ranked other, double q, double errorMeanSquare) {
        double pairSize = 2 / (1.0 / one.n() + 1.0 / other.n());
        return Grouping.test(
                Method.TUKEY,
                List.of(one.species(), other.species()),
                Math.abs(other.meanRank() - one.meanRank()),
                q * Math.sqrt(errorMeanSquare / pairSize));
    }
}
