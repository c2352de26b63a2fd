package org.gradewatch.standards.d245;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/**
 * The knots and slope that a rectangular piece may have for a pair of strength ratios. Lumber and wall-logs share
 * these rules (D3957 4.2.1).
 */
public final class RectangularLimits {
    private final double wideFaceIn;
    private final double bendingPct;
    private final @Nullable Double wantedCompressionPct;
    private final StressGrade.Sheet sheet;

    /** Without a wanted compression ratio, the limits for bending decide it. */
    public RectangularLimits(
            double wideFaceIn, double bendingPct, @Nullable Double wantedCompressionPct, StressGrade.Sheet sheet) {
        this.wideFaceIn = wideFaceIn;
        this.bendingPct = Measures.ratio("bending_ratio_pct", bendingPct);
        this.wantedCompressionPct =
                wantedCompressionPct == null ? null : Measures.ratio("compression_ratio_pct", wantedCompressionPct);
        this.sheet = sheet;
    }

    /** The largest knot for bending by one rule; its steps are added to the given working. */
    public double knotIn(KnotRule rule, double faceIn, List<Step> working) {
        double wanted = Math.max(bendingPct, rule.lowestKnownPct(faceIn));
        if (wanted > bendingPct) {
            working.add(Step.of(
                    "D245 Table 2",
                    Message.of(
                            "Held to 45 %: our copy has no lower formula for a face over {face}", Quantity.inches(6))));
        }
        return knotOf(rule.largestKnot(wanted, faceIn), working);
    }

    /** A wide-face knot, made smaller if the wanted compression ratio needs that. */
    public double alsoForCompression(double knotIn, List<Step> working) {
        return alsoForCompression(knotIn, wideFaceIn, working);
    }

    /** The same on a face of any width: in compression the largest knot counts wherever it lies (4.1.4). */
    public double alsoForCompression(double knotIn, double faceIn, List<Step> working) {
        return wantedCompressionPct == null
                ? knotIn
                : Math.min(knotIn, knotOf(KnotRule.COMPRESSION.largestKnot(wantedCompressionPct, faceIn), working));
    }

    public double slopeOfGrain() {
        StrengthRatio slope = SlopeRule.BENDING.steepestSlope(bendingPct);
        sheet.note(slope.working());
        double steepest = Objects.requireNonNull(slope.slopeOfGrain());
        if (wantedCompressionPct == null) {
            return steepest;
        }
        StrengthRatio forCompression = SlopeRule.COMPRESSION.steepestSlope(wantedCompressionPct);
        sheet.note(forCompression.working());
        return Math.max(steepest, Objects.requireNonNull(forCompression.slopeOfGrain()));
    }

    /** The compression ratio of a piece that has knots on its wide face only. */
    public double compressionPct(double wideFaceKnotIn, double slopeOfGrain) {
        var wide = new KnotLimit(KnotLimit.Place.WIDE_FACE, wideFaceIn, wideFaceKnotIn, null, null, null, List.of());
        return compressionPct(List.of(wide), slopeOfGrain);
    }

    /** As wanted, or else the whole percent that the slope and the largest knot of every face leave (4.1.4). */
    public double compressionPct(List<KnotLimit> knots, double slopeOfGrain) {
        if (wantedCompressionPct != null) {
            return wantedCompressionPct;
        }
        StrengthRatio left = SlopeRule.COMPRESSION.strengthRatio(slopeOfGrain);
        for (KnotLimit knot : knots) {
            left = left.lowerOf(KnotRule.COMPRESSION.strengthRatio(knot.knotSizeIn(), knot.faceIn()), "D245 4.1.4");
        }
        double whole = Precision.roundTo(left.strengthRatioPct(), 1);
        var steps = new ArrayList<>(left.working());
        steps.add(Step.of("D3957 6.1", "Strength ratio in compression, to a whole percent")
                .gives(whole, "%"));
        sheet.note(steps);
        return whole;
    }

    private static double knotOf(StrengthRatio largest, List<Step> working) {
        working.addAll(largest.working());
        return Objects.requireNonNull(largest.knotSizeIn());
    }
}
