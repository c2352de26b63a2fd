package org.gradewatch.standards.d5456;

import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One lot on the control chart of one property, at the qualification level (10.5). D5456 leaves the control level to
 * the manufacturer. Ours lies a set number of standard deviations below the mean that just supports the design value.
 *
 * @param meanLevelPsi the control level for the mean of this many pieces
 * @param pieceLevelPsi the control level for the weakest piece, never under the design value; null for stiffness
 * @param survivors how many pieces did not break, which makes the mean a lower bound; null for none
 * @param lowestSurvived true when the lowest result is such a piece's, and so a lower bound too; otherwise null
 */
public record ControlPoint(
        CompositeProperty key,
        int n,
        double meanPsi,
        double lowestPsi,
        double designValuePsi,
        double requiredMeanPsi,
        double meanLevelPsi,
        @Nullable Double pieceLevelPsi,
        boolean below,
        @Nullable Integer survivors,
        @Nullable Boolean lowestSurvived) {

    /** For pieces that all broke. */
    public ControlPoint(
            CompositeProperty key,
            int n,
            double meanPsi,
            double lowestPsi,
            double designValuePsi,
            double requiredMeanPsi,
            double meanLevelPsi,
            @Nullable Double pieceLevelPsi,
            boolean below) {
        this(
                key,
                n,
                meanPsi,
                lowestPsi,
                designValuePsi,
                requiredMeanPsi,
                meanLevelPsi,
                pieceLevelPsi,
                below,
                null,
                null);
    }

    static ControlPoint of(TestSet lot, ValueInForce value, ControlBasis basis, double sigmas) {
        double mean = basis.ratio() * lot.moments().mean();
        double allowance = sigmas * basis.covPct() / 100 * value.requiredMeanPsi();
        double meanLevel = value.requiredMeanPsi() - allowance / Math.sqrt(lot.n());
        Double pieceLevel = value.key().restsOnMean()
                ? null
                : Math.max(value.designValuePsi(), value.requiredMeanPsi() - allowance);
        int survivors = lot.survivors().size();
        double[] broken = (survivors == 0 ? lot : lot.where(piece -> !piece.survived())).values();
        // A break under the level holds the lot, even if another piece was proof-loaded to less.
        boolean weakPiece = broken.length > 0 && isBelow(basis.ratio() * broken[0], pieceLevel);
        double least = weakPiece ? broken[0] : lot.values()[0];
        boolean leastSurvived = broken.length == 0 || least < broken[0];
        return new ControlPoint(
                value.key(),
                lot.n(),
                mean,
                basis.ratio() * least,
                value.designValuePsi(),
                value.requiredMeanPsi(),
                meanLevel,
                pieceLevel,
                weakPiece || (survivors == 0 && isBelow(mean, meanLevel)),
                survivors == 0 ? null : survivors,
                leastSurvived ? Boolean.TRUE : null);
    }

    public boolean meanIsBelow() {
        return survivors == null && isBelow(meanPsi, meanLevelPsi);
    }

    public boolean pieceIsBelow() {
        return lowestSurvived == null && isBelow(lowestPsi, pieceLevelPsi);
    }

    /** A lower bound that reaches a level clears it. One that falls short shows nothing either way. */
    boolean proofFallsShort() {
        return !below && (isBelow(meanPsi, meanLevelPsi) || isBelow(lowestPsi, pieceLevelPsi));
    }

    /** The point in a sentence. */
    public String describe() {
        return said().text();
    }

    /** What {@link #describe} says, for a reader in any unit. */
    public Message said() {
        Message ofMean = Message.of(
                "The mean {} of {} {} {mean}, against a control level of {level}.",
                key.label(),
                CompositePhrases.count(n),
                survivors == null ? "is" : "is at least",
                Quantity.psi(meanPsi),
                Quantity.psi(meanLevelPsi));
        return pieceLevelPsi == null || !pieceIsBelow()
                ? ofMean
                : Message.of(
                        "{} The weakest, at {lowest}, is below the level for one piece, {piece_level}.",
                        ofMean,
                        Quantity.psi(lowestPsi),
                        Quantity.psi(pieceLevelPsi));
    }

    private static boolean isBelow(double psi, @Nullable Double levelPsi) {
        return levelPsi != null && Precision.clean(psi) < Precision.clean(levelPsi);
    }
}
