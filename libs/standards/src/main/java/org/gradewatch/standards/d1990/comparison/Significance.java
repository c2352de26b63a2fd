package org.gradewatch.standards.d1990.comparison;

import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;
import org.gradewatch.standards.statistics.HodgesLehmann;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/** How large a change is, whatever its p-value (D1990 Note 21). */
final class Significance {
    /** A two-sided 90 % interval has the same upper limit as a one-sided test at 0.05. */
    static final int CONFIDENCE_PCT = 90;

    private static final int[] PLOTTED_PERCENTS = IntStream.rangeClosed(1, 99)
            .filter(percent -> percent <= 10 || percent % 5 == 0 || percent == 99)
            .toArray();

    private Significance() {}

    static Distribution distribution(double[] values, PointEstimateRule rule) {
        SortedSample sorted = SortedSample.of(values);
        Percentile estimator = new Percentile().withEstimationType(EstimationType.R_6);
        estimator.setData(values);
        SortedMap<Integer, Double> percentiles = new TreeMap<>();
        for (int percent : PLOTTED_PERCENTS) {
            if (Math.min(percent, 100 - percent) * (values.length + 1L) >= 100) {
                percentiles.put(percent, Precision.clean(estimator.evaluate(percent)));
            }
        }
        return new Distribution(
                sorted.mean(),
                sorted.median(),
                orNull(sorted.pointEstimate(rule)),
                orNull(sorted.toleranceLimit()),
                percentiles);
    }

    static Shift shift(double[] baseline, double[] sample, Distribution before, Distribution now) {
        HodgesLehmann shift = HodgesLehmann.of(baseline, sample, CONFIDENCE_PCT / 100.0);
        return new Shift(
                shift.estimate(),
                shift.lower(),
                shift.upper(),
                CONFIDENCE_PCT,
                100 * shift.estimate() / before.median(),
                changePct(before.median(), now.median()),
                changePctIfKnown(before.fifthPercentile(), now.fifthPercentile()));
    }

    static double medianChangePct(double[] before, double[] now) {
        return changePct(SortedSample.of(before).median(), SortedSample.of(now).median());
    }

    static @Nullable Double changePctIfKnown(@Nullable Double before, @Nullable Double now) {
        return before == null || now == null ? null : changePct(before, now);
    }

    static double changePct(double before, double now) {
        return 100 * (now - before) / before;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
