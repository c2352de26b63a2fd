package org.gradewatch.standards.d1990.comparison;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.TTest;
import org.gradewatch.standards.d1990.AllowableValues;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;

/** The baseline is itself a sample, and may have been lucky or unlucky. These tests ask about the published value. */
final class PublishedValueCheck {
    private static final double SHARE_BELOW = 0.05;

    private PublishedValueCheck() {}

    static Advice of(
            Property property,
            Measurements sample,
            DesignValueSupport support,
            NominalSize size,
            DerivationSettings settings) {
        Double published = support.publishedPsi();
        if (published == null) {
            return Advice.notRun(AdviceKind.PUBLISHED_VALUE, "there is no design value " + support.symbol());
        }
        if (property == Property.MOE) {
            return ofMean(sample.values(), published, support.fallsShort());
        }
        double implied = AllowableValues.impliedFifthPercentile(property, published, size, settings);
        if (sample.lowestSurvivor()
                .filter(lowest -> lowest.psi() < Precision.clean(implied))
                .isPresent()) {
            return Advice.notRun(
                    AdviceKind.PUBLISHED_VALUE,
                    "the proof load stopped short of the 5th percentile that " + support.symbol() + " stands for");
        }
        return ofFifthPercentile(SortedSample.of(sample.values()), support.symbol(), published, implied);
    }

    private static Advice ofFifthPercentile(SortedSample sample, String symbol, double published, double implied) {
        int below = sample.countBelow(implied);
        // Counted from the other end, so that a tiny chance keeps its digits.
        double pValue = new BinomialDistribution(null, sample.size(), 1 - SHARE_BELOW)
                .cumulativeProbability(sample.size() - below);
        Step working = Step.of("advice", "Pieces below the 5th percentile that the design value implies (binomial)")
                .with("published_psi", published)
                .with("implied_fifth_percentile_psi", implied)
                .with("expected_below", SHARE_BELOW * sample.size())
                .gives(below);
        Message message = Message.of(
                "{} fall below the 5th percentile that {} = {published} stands for ({}).",
                Sentences.sentence("Of %,d pieces, %,d (%.1f %%)", sample.size(), below, 100.0 * below / sample.size()),
                symbol,
                Quantity.psi(published),
                Sentences.pValue(pValue));
        return Advice.of(AdviceKind.PUBLISHED_VALUE, ActionLevel.reachedBy(pValue), pValue, message, working);
    }

    /** Rounding may put E up to 50,000 psi above a mean that never changed (12.8), so that alone gives no warning. */
    private static Advice ofMean(double[] values, double published, boolean roundsLower) {
        SortedSample sample = SortedSample.of(values);
        if (sample.atRank(1) == sample.atRank(sample.size())) {
            return Advice.notRun(AdviceKind.PUBLISHED_VALUE, "a t test needs pieces that differ");
        }
        double t = new TTest().t(published, values);
        double pValue = ActionLevel.oneSided(t, new TTest().tTest(published, values));
        boolean lower = ActionLevel.reachedBy(pValue);
        Step working = Step.of("advice", "One-sample t on the mean MOE")
                .with("published_psi", published)
                .with("mean_psi", sample.mean())
                .gives(t);
        Message message = Message.of(
                "The mean MOE of {mean} is {} E = {published} ({}){}.",
                Quantity.psi(sample.mean()),
                Sentences.below(lower, t),
                Quantity.psi(published),
                Sentences.pValue(pValue),
                lower && !roundsLower ? ", but still rounds to it" : "");
        return Advice.of(AdviceKind.PUBLISHED_VALUE, lower && roundsLower, pValue, message, working);
    }
}
