package org.gradewatch.standards.d1990.internal.cells;

import java.util.List;
import java.util.OptionalDouble;
import org.gradewatch.standards.d1990.CellStatistics;
import org.gradewatch.standards.d1990.CellStatistics.PercentileInterval;
import org.gradewatch.standards.d1990.internal.Label;
import org.gradewatch.standards.d1990.internal.adjusting.Survivors;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/** Works out the figures of 5.1.1 for a cell, leaving out any that would need a survivor's true strength. */
public record Describer(PointEstimateRule rule) {
    private static final double MEAN_CONFIDENCE = 0.95;

    public List<CellStatistics> unadjusted(TestData data) {
        return data.cells().stream()
                .map(cell ->
                        of(cell, cell.readings().unadjusted(), cell.readings().unadjustedSurvivors()))
                .toList();
    }

    public List<CellStatistics> adjusted(TestData data) {
        return data.cells().stream()
                .map(cell -> of(cell, cell.readings().adjusted(), cell.survivors()))
                .toList();
    }

    private CellStatistics of(TestCell cell, SortedSample values, Survivors survivors) {
        return of(new Label(cell.species(), cell.grade(), cell.size(), null, null), cell.property(), values, survivors);
    }

    public CellStatistics of(Label label, Property property, SortedSample values, Survivors survivors) {
        int n = values.size();
        boolean allBroke = survivors.count() == 0;
        double mean = allBroke ? values.mean() : Double.NaN;
        Double margin = allBroke ? orNull(values.meanMargin(MEAN_CONFIDENCE)) : null;
        Double limit = survivors.ifExact(values, values.toleranceLimit());
        return new CellStatistics(
                label.species(),
                label.grade(),
                label.size(),
                label.product(),
                label.orientation(),
                property,
                n,
                mean,
                margin == null ? null : mean - margin,
                margin == null ? null : mean + margin,
                survivors.reach(values, values.median()) ? Double.NaN : values.median(),
                allBroke ? orNull(values.standardDeviation()) : null,
                survivors.reach(values.atRank(1)) ? Double.NaN : values.atRank(1),
                allBroke ? values.atRank(n) : Double.NaN,
                survivors.ifExact(values, values.pointEstimate(rule)),
                limit,
                limit == null ? null : OrderStatistics.toleranceLimitRank(n).orElseThrow(),
                OrderStatistics.intervalRanks(n)
                        .filter(ranks -> !survivors.reach(values.atRank(ranks.upper())))
                        .map(ranks -> new PercentileInterval(
                                values.atRank(ranks.lower()),
                                values.atRank(ranks.upper()),
                                ranks.lower(),
                                ranks.upper(),
                                ranks.coverage()))
                        .orElse(null),
                survivors.countIfAny());
    }

    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
