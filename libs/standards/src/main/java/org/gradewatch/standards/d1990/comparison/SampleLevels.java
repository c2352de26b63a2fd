package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/** Works out the levels of one side: the whole first, then each region by name. */
final class SampleLevels {

    private SampleLevels() {}

    static List<SampleLevel> of(Property property, Measurements side, PointEstimateRule rule) {
        if (side.size() == 0) {
            return List.of();
        }
        List<SampleLevel> levels = new ArrayList<>(List.of(level(property, null, side, rule)));
        side.split(Specimen::region).forEach((region, part) -> levels.add(level(property, region, part, rule)));
        return levels;
    }

    private static SampleLevel level(
            Property property, @Nullable String region, Measurements side, PointEstimateRule rule) {
        SortedSample sorted = SortedSample.of(side.values());
        if (!SampleLevel.isFifthPercentile(property)) {
            double mean = sorted.mean();
            OptionalDouble margin = sorted.meanMargin(SampleLevel.CONFIDENCE_PCT / 100.0);
            return margin.isEmpty()
                    ? new SampleLevel(property, region, side.size(), mean, null, null)
                    : new SampleLevel(
                            property,
                            region,
                            side.size(),
                            mean,
                            mean - margin.getAsDouble(),
                            mean + margin.getAsDouble());
        }
        // From the lowest survivor upwards a strength is only a lower bound, so no figure may rest on one.
        Double proofLevel = side.lowestSurvivor()
                .map(lowest -> Precision.clean(lowest.psi()))
                .orElse(null);
        Double value = proofLevel == null
                ? Significance.distribution(side.values(), rule).fifthPercentile()
                : LowerPart.of(side, proofLevel, rule).fifthPercentile();
        return OrderStatistics.intervalRanks(side.size())
                .filter(ranks -> proofLevel == null || sorted.atRank(ranks.upper()) < proofLevel)
                .map(ranks -> new SampleLevel(
                        property,
                        region,
                        side.size(),
                        value,
                        sorted.atRank(ranks.lower()),
                        sorted.atRank(ranks.upper())))
                .orElseGet(() -> new SampleLevel(property, region, side.size(), value, null, null));
    }
}
