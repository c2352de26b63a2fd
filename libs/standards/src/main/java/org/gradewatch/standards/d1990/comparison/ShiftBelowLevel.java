package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.stat.StatUtils;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.RankSum;

/**
 * Turns the rank-sum test round, as Hodges and Lehmann do, for sides that are tied from a proof level: finds the factor
 * on the baseline that makes the two rank alike. Scaling the baseline scales its level, so at each factor both are tied
 * from the lower of the two levels, and no survivor is ever ranked.
 */
final class ShiftBelowLevel {
    /** Leaves the factor good to about seven digits. */
    private static final int HALVINGS = 26;

    private final double[] baseline;
    private final double[] sample;
    private final double levelPsi;

    /** Beyond this factor, or its inverse, the two sides' pieces below the level no longer overlap. */
    private final double widest;

    ShiftBelowLevel(RankedPair pair, ProofLevel level) {
        baseline = pair.baseline().values();
        sample = pair.sample().values();
        levelPsi = level.psi();
        widest = 2 * levelPsi / Math.min(StatUtils.min(baseline), StatUtils.min(sample));
    }

    /** Empty unless each side has a piece below the level. */
    OptionalDouble estimatePct() {
        if (ProofLevel.countBelow(baseline, levelPsi) == 0 || ProofLevel.countBelow(sample, levelPsi) == 0) {
            return OptionalDouble.empty();
        }
        double even = sample.length * (baseline.length + sample.length + 1.0) / 2;
        double from = leastFactor(factor -> sampleLower(factor).rankSum() <= even);
        double to = leastFactor(factor -> sampleLower(factor).rankSum() < even);
        return OptionalDouble.of(pct(Math.sqrt(from * to)));
    }

    /** The interval holds the factors that neither one-sided test rejects. Empty when too few broke to bound it. */
    Optional<ProportionalShift> withInterval() {
        DoublePredicate tooHigh =
                factor -> ActionLevel.reachedBy(sampleLower(factor).pValue());
        DoublePredicate tooLow =
                factor -> ActionLevel.reachedBy(baselineLower(factor).pValue());
        OptionalDouble estimate = estimatePct();
        if (estimate.isEmpty() || !tooHigh.test(widest) || !tooLow.test(1 / widest)) {
            return Optional.empty();
        }
        return Optional.of(new ProportionalShift(
                estimate.getAsDouble(),
                pct(leastFactor(tooLow.negate())),
                pct(leastFactor(tooHigh)),
                Significance.CONFIDENCE_PCT));
    }

    private RankSum sampleLower(double factor) {
        return RankSum.of(scaledBaseline(factor), ProofLevel.tied(sample, levelAt(factor)));
    }

    private RankSum baselineLower(double factor) {
        return RankSum.of(ProofLevel.tied(sample, levelAt(factor)), scaledBaseline(factor));
    }

    private double[] scaledBaseline(double factor) {
        return ProofLevel.tied(
                Arrays.stream(baseline).map(value -> value * factor).toArray(), levelAt(factor));
    }

    private double levelAt(double factor) {
        return levelPsi * Math.min(1, factor);
    }

    /** By bisection, since ranks move in steps and a root finder needs a slope. */
    private double leastFactor(DoublePredicate holds) {
        double low = 1 / widest;
        double high = widest;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = Math.sqrt(low * high);
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static double pct(double factor) {
        return Precision.roundTo(100 * (factor - 1), 0.001);
    }
}
