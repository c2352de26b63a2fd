package org.gradewatch.standards.d1990.internal.characteristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.gradewatch.standards.d1990.Basis;
import org.gradewatch.standards.d1990.CellCheck;
import org.gradewatch.standards.d1990.internal.adjusting.TestedSize;
import org.gradewatch.standards.d1990.internal.cells.Describer;
import org.gradewatch.standards.d1990.internal.cells.Readings;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.IntervalRanks;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** Lowers a grade's tolerance limit until no tested size contradicts it (9.3, 12.6). One cell lowers the whole grade. */
public final class CellLimits {
    private static final double MOST_ABOVE_ESTIMATE_PSI = 100;
    private static final double MOST_ABOVE_ESTIMATE = 0.05;

    private record Limits(
            NominalSize size,
            int n,
            @Nullable Integer upperRank,
            @Nullable Double upperPsi,
            @Nullable Double estimatePsi,
            @Nullable Double capPsi) {}

    private CellLimits() {}

    static void apply(GradeValue value, SortedMap<NominalSize, List<Readings>> sizes, PointEstimateRule rule) {
        double pooled = value.psi();
        List<Limits> cells = new ArrayList<>();
        sizes.forEach((size, readings) -> cells.add(limit(value, size, readings, rule)));
        Double lowest = value.psi();
        for (Limits cell : cells) {
            value.checkedBy(new CellCheck(
                    value.grade(),
                    cell.size(),
                    value.measure().property(),
                    cell.n(),
                    pooled,
                    cell.upperRank(),
                    cell.upperPsi(),
                    cell.estimatePsi(),
                    cell.capPsi(),
                    lowest < pooled && (lowest.equals(cell.upperPsi()) || lowest.equals(cell.capPsi()))));
        }
        value.note(Step.of("9.3.6, 12.6", "The least of the tolerance limit and the cells' limits")
                .gives(lowest, "psi"));
    }

    private static Limits limit(GradeValue value, NominalSize size, List<Readings> readings, PointEstimateRule rule) {
        SortedSample cell = Readings.pooled(readings);
        Optional<Integer> upperRank = OrderStatistics.intervalRanks(cell.size()).map(IntervalRanks::upper);
        upperRank.ifPresent(rank -> value.atMost(
                Step.of("9.3.5", "Upper 75 % limit on the 5th percentile of " + size)
                        .with("n", cell.size())
                        .with("rank", rank),
                cell.atRank(rank),
                Basis.CELL_INTERVAL));
        Double estimate = Describer.orNull(cell.pointEstimate(rule));
        Double cap = estimate == null || value.measure().property() == Property.MOE
                ? null
                : cap(value, size, estimate, Readings.medianSize(readings));
        return new Limits(
                size,
                cell.size(),
                upperRank.orElse(null),
                upperRank.map(cell::atRank).orElse(null),
                estimate,
                cap);
    }

    /** The allowance is in psi at the size tested, so the estimate goes back to that size to receive it. */
    public static double cap(GradeValue value, NominalSize size, double estimatePsi, TestedSize tested) {
        double toCharacteristic = tested.toCharacteristic(value.measure().property());
        double asTested = estimatePsi / toCharacteristic;
        double allowance = Math.min(MOST_ABOVE_ESTIMATE_PSI, MOST_ABOVE_ESTIMATE * asTested);
        double cap = (asTested + allowance) * toCharacteristic;
        value.atMost(
                Step.of("12.6", "Point estimate of " + size + " as tested, plus its allowance, at 7.25 by 144 in.")
                        .with("estimate_as_tested_psi", asTested)
                        .with("allowance_psi", allowance)
                        .with("size_factor", toCharacteristic),
                cap,
                Basis.CELL_CAP);
        return cap;
    }
}
