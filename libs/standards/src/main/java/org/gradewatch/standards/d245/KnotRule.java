package org.gradewatch.standards.d245;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;

/**
 * Strength ratios for knots (D245 4.2.2, Tables 2 to 4). Our copy lacks the appendix that prints the formulas; these
 * reproduce its tables.
 */
public enum KnotRule {
    NARROW("D245 Table 2", "Knot on the narrow face"),
    CENTERLINE("D245 Table 3", "Knot on the centerline of the wide face"),
    EDGE("D245 Table 4", "Knot at the edge of the wide face"),
    COMPRESSION("D245 Table 3", "Knot in a compression member");

    private static final double KNOT_ALLOWANCE_IN = 1.0 / 24;
    private static final double SECOND_FORMULA_BELOW_PCT = 45;
    private static final double SMALL_FACE_IN = 6;
    private static final double LARGE_FACE_IN = 12;

    private final String clause;
    private final String description;

    KnotRule(String clause, String description) {
        this.clause = clause;
        this.description = description;
    }

    public StrengthRatio strengthRatio(double knotSizeIn, double faceIn) {
        return strengthRatio("knot_size_in", knotSizeIn, faceIn);
    }

    StrengthRatio strengthRatio(String knotField, double knotSizeIn, double faceIn) {
        Measures.dimension("face_in", faceIn);
        if (!(knotSizeIn >= 0 && Precision.clean(knotSizeIn) <= Precision.clean(faceIn))) {
            throw new InvalidInputException(
                    knotField,
                    Message.of(
                            "a knot of {knot} cannot lie on a face {face} wide",
                            Measures.inches(knotSizeIn),
                            Measures.inches(faceIn)));
        }
        double divisor = firstDivisor(faceIn);
        var working = new ArrayList<>(List.of(step(description, knotSizeIn, faceIn, divisor)));
        if (needsSecondFormula(knotSizeIn, faceIn)) {
            if (!hasSecondFormula(faceIn)) {
                throw belowKnownRange(knotField);
            }
            divisor = faceIn <= LARGE_FACE_IN ? faceIn : Math.sqrt(LARGE_FACE_IN * faceIn);
            working.add(step("Under 45 %, so again with the smaller D", knotSizeIn, faceIn, divisor));
        }
        return new StrengthRatio(ratioPct(knotSizeIn, divisor), knotSizeIn, null, List.of(), working);
    }

    /** The largest knot, in eighths of an inch, whose ratio to the nearest percent reaches the wanted one. */
    public StrengthRatio largestKnot(double wantedPct, double faceIn) {
        Measures.ratio("wanted_pct", wantedPct);
        Measures.dimension("face_in", faceIn);
        if (wantedPct < lowestKnownPct(faceIn)) {
            throw belowKnownRange("wanted_pct");
        }
        double knot = 0;
        while (serves(knot + Measures.KNOT_STEP_IN, faceIn, wantedPct)) {
            knot += Measures.KNOT_STEP_IN;
        }
        StrengthRatio found = strengthRatio(knot, faceIn);
        var working = new ArrayList<>(found.working());
        working.add(Step.of("D245 4.2.2.1", "Largest knot, by eighths, whose ratio rounds to the wanted one or more")
                .with("wanted_pct", wantedPct)
                .gives(knot, "in."));
        return new StrengthRatio(found.strengthRatioPct(), knot, null, List.of(), working);
    }

    /** A combination of knots (D1990 8.2.2): their total across the wide face, or the edge knot on the narrow one. */
    public static StrengthRatio combination(
            double totalKnotSizeIn, double wideFaceIn, double edgeKnotSizeIn, double narrowFaceIn) {
        Measures.dimension("narrow_face_in", narrowFaceIn);
        return CENTERLINE
                .strengthRatio(totalKnotSizeIn, wideFaceIn)
                .lowerOf(NARROW.strengthRatio("edge_knot_size_in", edgeKnotSizeIn, narrowFaceIn), "D1990 8.2.2");
    }

    double lowestKnownPct(double faceIn) {
        return hasSecondFormula(faceIn) ? 0 : SECOND_FORMULA_BELOW_PCT;
    }

    private boolean serves(double knotIn, double faceIn, double wantedPct) {
        return knotIn <= faceIn
                && (hasSecondFormula(faceIn) || !needsSecondFormula(knotIn, faceIn))
                && Measures.serves(strengthRatio(knotIn, faceIn).strengthRatioPct(), wantedPct);
    }

    private boolean needsSecondFormula(double knotIn, double faceIn) {
        return Precision.clean(ratioPct(knotIn, firstDivisor(faceIn))) < SECOND_FORMULA_BELOW_PCT;
    }

    private boolean hasSecondFormula(double faceIn) {
        return this != NARROW || Precision.clean(faceIn) <= SMALL_FACE_IN;
    }

    private double firstDivisor(double faceIn) {
        if (Precision.clean(faceIn) < SMALL_FACE_IN) {
            return faceIn + 0.375;
        }
        if (this == NARROW) {
            return Math.sqrt(SMALL_FACE_IN * (faceIn + 0.5));
        }
        return Precision.clean(faceIn) <= LARGE_FACE_IN ? faceIn + 0.5 : Math.sqrt(LARGE_FACE_IN * (faceIn + 0.5));
    }

    private double ratioPct(double knotIn, double divisor) {
        double kept = Math.max(0, Math.min(1, 1 - (knotIn - KNOT_ALLOWANCE_IN) / divisor));
        return 100 * (this == EDGE ? kept * kept : kept);
    }

    private Step step(String lead, double knotIn, double faceIn, double divisor) {
        return Step.of(clause, lead + (this == EDGE ? ": (1 − (knot − 1/24 in.)/D)²" : ": 1 − (knot − 1/24 in.)/D"))
                .with("knot_size_in", knotIn)
                .with("face_in", faceIn)
                .with("d_in", divisor)
                .gives(ratioPct(knotIn, divisor), "%");
    }

    private static InvalidInputException belowKnownRange(String field) {
        return new InvalidInputException(
                field,
                Message.of(
                        "on a narrow face over {face}, ratios under 45 percent are not covered: that formula is in the appendix of D245, which our copy lacks",
                        Quantity.inches(SMALL_FACE_IN)));
    }
}
