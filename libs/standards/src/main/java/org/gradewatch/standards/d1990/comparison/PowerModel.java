package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.gradewatch.standards.statistics.Placements;

/**
 * Large-sample power of the rank tests, with the baseline's own values as the shape of the distribution. The statistic
 * is the share of pairs in which the new piece is the lower. Both sides count as random, and mills as drawn afresh.
 */
final class PowerModel {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** The variance of one piece's place among the others when nothing has changed. */
    private static final double UNIFORM = 1.0 / 12;

    private final int piecesPerMill;
    private final double correlation;
    private final int baselinePieces;
    private final int baselineMills;
    private final double effect;
    private final double newVariance;
    private final double baselineVariance;

    /** With {@code baselineTied}: the share of a side that is in the tie above a proof level. */
    private final double newTied;

    private final double baselineTied;

    /** With {@code baselineByMill}: the variance of the baseline's mean place, in units of one piece's. */
    private final double baselineByPiece;

    private final double baselineByMill;

    /**
     * @param known the baseline's values, tied from {@code levelPsi}, which is infinite if all broke. Weakened, they are
     *     known only up to the weakened level, so the model ties both sides from there and understates the power.
     */
    PowerModel(double[] known, double levelPsi, int[] millSizes, double correlation, PlanRequest request) {
        this.piecesPerMill = request.piecesPerMill();
        this.correlation = correlation;
        baselinePieces = known.length;
        baselineMills = millSizes.length;

        double kept = 1 - request.lossPct() / 100;
        double[] weakened = Arrays.stream(known).map(value -> value * kept).toArray();
        double[] baseline = ProofLevel.tied(known, levelPsi * kept);
        newTied = 1 - (double) ProofLevel.countBelow(weakened, levelPsi * kept) / baselinePieces;
        baselineTied = 1 - (double) ProofLevel.countBelow(baseline, levelPsi * kept) / baselinePieces;
        double[] weakenedBelow = places(baseline, weakened);
        // Each piece is above its own weakened copy, or ties with it; those pairs say nothing and are taken out.
        effect = (baselinePieces * StatUtils.mean(weakenedBelow) - (1 - newTied / 2)) / (baselinePieces - 1) - 0.5;
        baselineVariance = StatUtils.variance(weakenedBelow);
        newVariance = StatUtils.variance(places(weakened, baseline));
        double pairsInAMill = Arrays.stream(millSizes)
                .mapToDouble(size -> size * (size - 1.0))
                .sum();
        baselineByPiece = (1 + correlation * pairsInAMill / baselinePieces) / baselinePieces;
        baselineByMill = Arrays.stream(millSizes).mapToDouble(this::ofOneMill).sum() / baselineMills / baselineMills;
    }

    Power at(int mills) {
        int pieces = mills * piecesPerMill;
        double fresh = ofOneMill(piecesPerMill) / mills;
        double level = 1 - ActionLevel.ALPHA;
        double tied = (newTied * pieces + baselineTied * baselinePieces) / (pieces + baselinePieces);
        double unchanged = UNIFORM * (1 - Math.pow(tied, 3));
        double verdictNeeds =
                NORMAL.inverseCumulativeProbability(level) * Math.sqrt(unchanged / pieces + unchanged / baselinePieces);
        double welchDegrees = Math.pow(fresh + baselineByMill, 2)
                / (fresh * fresh / (mills - 1) + baselineByMill * baselineByMill / (baselineMills - 1));
        double millSpread = spread(fresh, baselineByMill);
        double millsNeed = new TDistribution(null, welchDegrees).inverseCumulativeProbability(level) * millSpread;
        return new Power(
                pieces,
                mills,
                pct(effect - verdictNeeds, spread(fresh, baselineByPiece)),
                pct(effect - millsNeed, millSpread),
                pct(-verdictNeeds, Math.sqrt(unchanged * (fresh + baselineByPiece))));
    }

    private double ofOneMill(int pieces) {
        return correlation + (1 - correlation) / pieces;
    }

    private double spread(double newSide, double baselineSide) {
        return Math.sqrt(newVariance * newSide + baselineVariance * baselineSide);
    }

    /** The spread is zero when every weakened piece is below every baseline piece. */
    private static double pct(double margin, double spread) {
        return spread > 0 ? 100 * NORMAL.cumulativeProbability(margin / spread) : margin > 0 ? 100 : 0;
    }

    private static double[] places(double[] values, double[] among) {
        return Arrays.stream(values).map(new Placements(among)::shareBelow).toArray();
    }
}
