package org.gradewatch.standards.d1990.comparison;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Placements;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.RunningRankSum;
import org.gradewatch.standards.working.Message;

/**
 * Looks after every piece of an open sample, and warns when z ≤ −1.96/√t, t being the share of the full sample's
 * information that has arrived. By the reflection principle, chance crosses that line at most 5 % of the time.
 */
final class EarlyWarningCheck {
    private static final double FINAL_BOUNDARY = -1.96;

    private EarlyWarningCheck() {}

    /** Empty under a proof load until each side has a piece below the level. */
    static Optional<EarlyWarning> of(Reference reference, Measurements soFar, int plannedPieces) {
        RankedPair pair = RankedPair.of(reference.baseline(), soFar.first(plannedPieces));
        ProofLevel level = pair.level();
        OptionalDouble changePct = level == null
                ? OptionalDouble.of(Significance.medianChangePct(
                        pair.baseline().values(), pair.sample().values()))
                : new ShiftBelowLevel(pair, level).estimatePct();
        return changePct.stream()
                .mapToObj(pct -> of(reference.property(), pair, pct, plannedPieces))
                .findFirst();
    }

    private static EarlyWarning of(Property property, RankedPair pair, double changePct, int plannedPieces) {
        double[] baseline = pair.baseline().values();
        double[] seen = pair.sample().values();
        ProofLevel level = pair.level();
        var running = new RunningRankSum(new Placements(baseline));
        Integer firstWarnedAt = null;
        double z = 0;
        double boundary = 0;
        for (int piece = 1; piece <= seen.length; piece++) {
            z = running.add(seen[piece - 1]);
            double share = information(piece, baseline.length) / information(plannedPieces, baseline.length);
            boundary = FINAL_BOUNDARY / Math.sqrt(share);
            if (firstWarnedAt == null && Precision.clean(z) <= Precision.clean(boundary)) {
                firstWarnedAt = piece;
            }
        }
        String message = Sentences.sentence(
                "Provisional: after %,d of %,d pieces, the %s %s is %s the baseline's. %s",
                seen.length,
                plannedPieces,
                level == null ? "median" : "estimated",
                property.label(),
                Sentences.change(changePct),
                firstWarnedAt == null
                        ? "There is no early warning."
                        : Sentences.sentence("By piece %,d the sample was lower than chance explains.", firstWarnedAt));
        Double levelPsi = level == null ? null : level.psi();
        Message said = Message.plain(message).then(Sentences.onlyBelow(levelPsi));
        return new EarlyWarning(
                property,
                seen.length,
                plannedPieces,
                Double.isFinite(z) ? z : null,
                boundary,
                firstWarnedAt != null,
                firstWarnedAt,
                changePct,
                said.text(),
                levelPsi,
                said.unlessPlain());
    }

    private static double information(double pieces, double baselinePieces) {
        return pieces / (pieces + baselinePieces);
    }
}
