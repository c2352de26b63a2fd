package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;

/** The characteristic value in compression perpendicular to grain (6.2.4, 6.5.4, 7.2.3). */
final class BearingStrength {
    private static final int FEWEST_PIECES = 30;
    private static final double PRECISION = 0.05;

    private BearingStrength() {}

    static Characteristic of(TestSet set, double confidence, DiagnosticLog findings) {
        boolean flat = set.key() == CompositeProperty.COMPRESSION_PERP_FLAT;
        List<Step> working = new ArrayList<>();
        addMean(
                working,
                "6.5.4",
                Message.of("at {deformation}, for the record", Quantity.inches(0.02)),
                set.measured(Specimen::compressionPerpHalfMmPsi));
        addMean(
                working,
                flat ? "7.2.3.2" : "7.2.3.1",
                Message.of("at {deformation}", Quantity.inches(0.04)),
                set.values());
        Moments governing = set.moments();
        if (flat) {
            findings.require(
                    "proportional_limit",
                    "7.2.3.2",
                    "Flatwise bearing needs each piece's proportional limit, which may lower the value.",
                    set.those(piece -> piece.proportionalLimitPsi() == null));
            double[] limits = set.measured(Specimen::proportionalLimitPsi);
            addMean(working, "7.2.3.2", Message.plain("at the proportional limit; the lower governs"), limits);
            if (limits.length > 0 && Moments.of(limits).mean() < governing.mean()) {
                governing = Moments.of(limits);
            }
        }
        int needed = Math.max(FEWEST_PIECES, piecesForMean(governing, confidence));
        findings.check(
                "sample_size_" + set.key().key(),
                "6.2.4",
                governing.n() >= needed,
                CompositePhrases.count(governing.n()) + "; a mean within 5 %, from at least 30 pieces, needs " + needed
                        + ".");
        return new Characteristic(governing, governing.mean(), null, null, working);
    }

    /** (t × COV/0.05)², with t two-sided at the sample's degrees of freedom. */
    private static int piecesForMean(Moments moments, double confidence) {
        if (moments.n() < 2) {
            return FEWEST_PIECES;
        }
        double t = new TDistribution(null, moments.n() - 1).inverseCumulativeProbability((1 + confidence) / 2);
        return (int) Math.ceil(Precision.clean(Math.pow(t * moments.cov() / PRECISION, 2)));
    }

    private static void addMean(List<Step> working, String clause, Message where, double[] stresses) {
        if (stresses.length > 0) {
            working.add(Step.of(clause, Message.of("Mean stress {}", where))
                    .with("n", stresses.length)
                    .gives(Moments.of(stresses).mean(), "psi"));
        }
    }
}
