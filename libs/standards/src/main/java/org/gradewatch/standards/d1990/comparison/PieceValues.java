package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.RankSum;
import org.gradewatch.standards.statistics.SortedSample;

/** Adjusted values of one property, such as a mill's in one year. A survivor's strength is only a lower bound. */
public final class PieceValues {
    /** The fewest whose range holds the median 95 times in 100. */
    public static final int FEWEST = 6;

    private static final double TAIL = 0.025;

    private final double[] values;
    private final int survivors;
    private final double levelPsi;

    private PieceValues(double[] values, int survivors, double levelPsi) {
        this.values = values;
        this.survivors = survivors;
        this.levelPsi = levelPsi;
    }

    /** @param survived the stresses that pieces bore unbroken */
    public static PieceValues of(double[] measured, double[] survived) {
        return new PieceValues(
                DoubleStream.concat(Arrays.stream(measured), Arrays.stream(survived))
                        .map(Precision::clean)
                        .toArray(),
                survived.length,
                Arrays.stream(survived).map(Precision::clean).min().orElse(Double.POSITIVE_INFINITY));
    }

    public static PieceValues pooled(Collection<PieceValues> parts) {
        return new PieceValues(
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.values))
                        .toArray(),
                parts.stream().mapToInt(PieceValues::survivors).sum(),
                parts.stream().mapToDouble(part -> part.levelPsi).min().orElse(Double.POSITIVE_INFINITY));
    }

    public int size() {
        return values.length;
    }

    public int survivors() {
        return survivors;
    }

    /**
     * With an interval between two order statistics, which assumes no distribution: of ten pieces, the 2nd and the 9th.
     * A survivor ranks at the stress it bore, so from the lowest survivor upwards each rank's value is a lower bound.
     */
    public Optional<MedianEstimate> median() {
        if (size() == 0) {
            return Optional.empty();
        }
        SortedSample sorted = SortedSample.of(values);
        int known = sorted.countBelow(levelPsi);
        boolean atLeast = known < size() / 2 + 1;
        if (size() < FEWEST) {
            return Optional.of(new MedianEstimate(sorted.median(), atLeast, null, null));
        }
        int low = new BinomialDistribution(null, size(), 0.5).inverseCumulativeProbability(TAIL);
        int high = size() + 1 - low;
        return Optional.of(new MedianEstimate(
                sorted.median(), atLeast, sorted.atRank(low), high <= known ? sorted.atRank(high) : null));
    }

    /**
     * A two-sided rank-sum test. With survivors it is Fisher's exact test on the pieces that broke below the lowest
     * survivor, since the rank sum's normal form is far off for ten pieces that are mostly tied.
     *
     * @param comparisons how many are shown together; they share one 5 % chance of a false finding (Bonferroni)
     */
    public Standing against(PieceValues others, int comparisons) {
        if (size() < FEWEST || others.size() < FEWEST) {
            return Standing.TOO_FEW_PIECES;
        }
        double limit = TAIL / comparisons;
        double level = Math.min(levelPsi, others.levelPsi);
        if (Double.isInfinite(level)) {
            return standing(
                    RankSum.of(others.values, values).pValue(),
                    RankSum.of(values, others.values).pValue(),
                    limit);
        }
        int below = ProofLevel.countBelow(values, level);
        int othersBelow = ProofLevel.countBelow(others.values, level);
        var chance = new HypergeometricDistribution(null, size() + others.size(), below + othersBelow, size());
        Standing found = standing(chance.upperCumulativeProbability(below), chance.cumulativeProbability(below), limit);
        boolean blind = 100L * othersBelow < (long) ProofLevel.LEAST_BELOW_PCT * others.size();
        return found == Standing.NO_CLEAR_DIFFERENCE && blind ? Standing.TOO_FEW_BROKE : found;
    }

    private static Standing standing(double pLower, double pHigher, double limit) {
        return pLower <= limit ? Standing.LOWER : pHigher <= limit ? Standing.HIGHER : Standing.NO_CLEAR_DIFFERENCE;
    }
}
