package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;

/**
 * Design values rest on the weakest pieces, whose fall barely moves a rank sum. This check asks whether the new sample
 * holds more than its share of the lowest 5 % of both samples together. Pieces that tie at the cut are all counted.
 */
final class LowerTailCheck {
    private static final int ONE_IN = 20;

    private LowerTailCheck() {}

    static Advice of(Property property, RankedPair pair) {
        Measurements sample = pair.sample();
        double[] pooled = pair.baseline().pooledWith(sample);
        if (pooled.length < ONE_IN) {
            return tooFew();
        }
        Arrays.sort(pooled);
        double cut = Precision.clean(pooled[pooled.length / ONE_IN - 1]);
        ProofLevel level = pair.level();
        if (level != null && cut >= level.psi()) {
            return Advice.notRun(AdviceKind.LOWER_TAIL, "under 5 % of the pieces broke below the proof level");
        }
        int lowest = countUpTo(cut, pooled);
        int lowestNew = countUpTo(cut, sample.values());
        var chance = new HypergeometricDistribution(null, pooled.length, sample.size(), lowest);
        if (!ActionLevel.reachedBy(chance.probability(chance.getSupportUpperBound()))) {
            return tooFew();
        }
        double pValue = Math.min(1, chance.upperCumulativeProbability(lowestNew));
        boolean warns = ActionLevel.reachedBy(pValue);
        Step test = Step.of("advice", "New pieces among the lowest 5 % of both samples (hypergeometric)");
        Step working = (property == Property.SPECIFIC_GRAVITY
                        ? test.with("cut", cut)
                        : test.withBothNames("cut", Quantity.psi(cut)))
                .with("lowest_pieces", lowest)
                .with("expected_new", chance.getNumericalMean())
                .gives(lowestNew);
        String message = Sentences.sentence(
                "Of the %,d lowest pieces of both samples, %,d are new, where %,.1f would be expected (%s).%s",
                lowest,
                lowestNew,
                chance.getNumericalMean(),
                Sentences.pValue(pValue),
                warns ? " The lowest pieces have fallen." : "");
        return new Advice(AdviceKind.LOWER_TAIL, warns, pValue, message, working);
    }

    private static int countUpTo(double cut, double[] values) {
        return (int) Arrays.stream(values)
                .filter(value -> Precision.clean(value) <= cut)
                .count();
    }

    private static Advice tooFew() {
        return Advice.notRun(AdviceKind.LOWER_TAIL, "the lowest 5 % are too few, or too tied, to show a fall");
    }
}
