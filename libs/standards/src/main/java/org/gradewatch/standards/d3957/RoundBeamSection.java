package org.gradewatch.standards.d3957;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.standards.d245.Measures;
import org.gradewatch.standards.d245.Section;
import org.gradewatch.standards.d245.Section.Point;
import org.gradewatch.standards.d245.StrengthRatio;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Step;

/**
 * The knot ratio of a sawn round beam (D3957 5.5.1.1). The beam is always taken as sawn to the limit. A knot removes a
 * sector from the side facing away from the flat, and its size is that sector's chord. Each section modulus uses the
 * extreme fibre of the wood that is left.
 */
public final class RoundBeamSection {
    static final double DEEPEST_FLAT_RADII = 0.3;
    static final double HIGHEST_RATIO_PCT = 76;

    private static final double FLAT_HEIGHT_RADII = 1 - DEEPEST_FLAT_RADII;

    private final double diameterIn;

    public RoundBeamSection(double diameterIn) {
        this.diameterIn = Measures.dimension("diameter_in", diameterIn);
    }

    /** The ratio of section moduli, before the cap of 76 %. */
    public StrengthRatio strengthRatio(double knotSizeIn) {
        if (!(knotSizeIn >= 0 && knotSizeIn < diameterIn)) {
            throw new InvalidInputException(
                    "knot_size_in",
                    Message.of(
                            "a knot of {knot} cannot lie on a beam {diameter} across",
                            Measures.inches(knotSizeIn),
                            Measures.inches(diameterIn)));
        }
        double whole = sectionModulus(0);
        double left = sectionModulus(Math.asin(knotSizeIn / diameterIn));
        double ratio = 100 * left / whole;
        Step step = Step.of("D3957 5.5.1.1", "Section modulus with the knot's sector removed, over that without")
                .with("knot_size_in", knotSizeIn)
                .with("diameter_in", diameterIn)
                .with("with_knot_cu_in", left)
                .with("without_knot_cu_in", whole)
                .gives(ratio, "%");
        Diagnostic cap = Precision.clean(ratio) <= HIGHEST_RATIO_PCT
                ? Diagnostic.passed("ratio_cap", "D3957 5.5.1", "The knot's ratio is within the cap of 76 %.")
                : Diagnostic.failed(
                        "ratio_cap", "D3957 5.5.1", "The knot's ratio is over 76 %: design with 76 % at most.");
        return new StrengthRatio(ratio, knotSizeIn, null, List.of(cap), List.of(step));
    }

    /** The largest knot, in eighths of an inch, whose ratio to the nearest percent reaches the wanted one. */
    public StrengthRatio largestKnot(double wantedPct) {
        Measures.ratio("wanted_pct", wantedPct);
        double knot = 0;
        while (knot + Measures.KNOT_STEP_IN < diameterIn
                && Measures.serves(strengthRatio(knot + Measures.KNOT_STEP_IN).strengthRatioPct(), wantedPct)) {
            knot += Measures.KNOT_STEP_IN;
        }
        StrengthRatio found = strengthRatio(knot);
        var working = new ArrayList<>(found.working());
        working.add(Step.of("D3957 5.5.1.1", "Largest knot, by eighths, whose ratio rounds to the wanted one or more")
                .with("wanted_pct", wantedPct)
                .gives(knot, "in."));
        return new StrengthRatio(found.strengthRatioPct(), knot, null, List.of(), working);
    }

    double diameterIn() {
        return diameterIn;
    }

    Section drawn(double knotSizeIn) {
        double radius = diameterIn / 2;
        double flatEnd = Math.asin(FLAT_HEIGHT_RADII);
        double half = Math.asin(knotSizeIn / diameterIn);
        var knot = new ArrayList<>(List.of(new Point(radius, radius)));
        knot.addAll(Outline.arc(radius, radius, radius, -Math.PI / 2 - half, -Math.PI / 2 + half));
        return new Section(Outline.arc(radius, radius, radius, -Math.PI - flatEnd, flatEnd), null, List.of(), knot);
    }

    /** A unit circle, less the slab above the flat and less the sector below the centre, scaled by R³. */
    private double sectionModulus(double knotHalfAngle) {
        double slabAngle = Math.acos(FLAT_HEIGHT_RADII);
        double slabArea = slabAngle - Math.sin(2 * slabAngle) / 2;
        double slabMoment = 2 * Math.pow(Math.sin(slabAngle), 3) / 3;
        double slabInertia = (slabAngle - Math.sin(4 * slabAngle) / 4) / 4;
        double sectorMoment = -2 * Math.sin(knotHalfAngle) / 3;
        double sectorInertia = (knotHalfAngle + Math.sin(2 * knotHalfAngle) / 2) / 4;

        double area = Math.PI - slabArea - knotHalfAngle;
        double centroid = -(slabMoment + sectorMoment) / area;
        double inertia = Math.PI / 4 - slabInertia - sectorInertia - area * centroid * centroid;
        double farthest = Math.max(FLAT_HEIGHT_RADII - centroid, Math.cos(knotHalfAngle) + centroid);
        return inertia / farthest * Math.pow(diameterIn / 2, 3);
    }
}
