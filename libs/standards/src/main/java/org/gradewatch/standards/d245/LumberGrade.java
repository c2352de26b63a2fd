package org.gradewatch.standards.d245;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.standards.d245.KnotLimit.Place;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A stress grade of sawn lumber or timber, of actual dimensions, that is loaded on its narrow face (D245). */
public final class LumberGrade {
    private final Section section;
    private final double narrowFaceIn;
    private final double wideFaceIn;
    private final double bendingPct;
    private final @Nullable Double compressionPct;

    private LumberGrade(double narrowFaceIn, double wideFaceIn, double bendingPct, @Nullable Double compressionPct) {
        this.section = Section.ofFaces(narrowFaceIn, wideFaceIn);
        this.narrowFaceIn = narrowFaceIn;
        this.wideFaceIn = wideFaceIn;
        this.bendingPct = bendingPct;
        this.compressionPct = compressionPct;
    }

    public static LumberGrade of(double narrowFaceIn, double wideFaceIn, double bendingRatioPct) {
        return new LumberGrade(narrowFaceIn, wideFaceIn, bendingRatioPct, null);
    }

    /** Without this, the compression ratio follows from the knots and slope that bending allows. */
    public LumberGrade withCompressionRatioPct(@Nullable Double value) {
        return new LumberGrade(narrowFaceIn, wideFaceIn, bendingPct, value);
    }

    public StressGrade develop(ClearWood clearWood, Seasoning seasoning) {
        var sheet = new StressGrade.Sheet();
        var limits = new RectangularLimits(wideFaceIn, bendingPct, compressionPct, sheet);
        var narrowSteps = new ArrayList<Step>();
        double narrow = limits.alsoForCompression(
                limits.knotIn(KnotRule.NARROW, narrowFaceIn, narrowSteps), narrowFaceIn, narrowSteps);
        var centerSteps = new ArrayList<Step>();
        double center =
                limits.alsoForCompression(limits.knotIn(KnotRule.CENTERLINE, wideFaceIn, centerSteps), centerSteps);
        List<KnotLimit> knots = List.of(
                new KnotLimit(Place.NARROW_FACE, narrowFaceIn, narrow, null, null, null, narrowSteps),
                edgeLimit(limits, narrow),
                new KnotLimit(Place.WIDE_FACE_CENTERLINE, wideFaceIn, center, null, null, null, centerSteps));
        double slope = limits.slopeOfGrain();
        double compression = limits.compressionPct(knots, slope);

        var properties = AllowableProperties.ofLumber(clearWood, seasoning, narrowFaceIn);
        sheet.value("fb_psi", properties.bending(bendingPct, List.of(Adjustment.forDepth(wideFaceIn))));
        sheet.value("ft_psi", properties.tension(bendingPct, List.of()));
        sheet.value("fv_psi", properties.shear(List.of()));
        sheet.value("fc_psi", properties.compression(compression, List.of()));
        sheet.value("fc_perp_psi", properties.compressionPerp());
        sheet.value("e_psi", properties.moe(bendingPct));
        return sheet.grade(Member.LUMBER, section, bendingPct, compression, slope, knots);
    }

    /** The example of 4.2.2.1 holds a beam's edge knots to the narrow-face limit. We apply Table 4 as well. */
    private KnotLimit edgeLimit(RectangularLimits limits, double narrowFaceKnotIn) {
        var steps = new ArrayList<Step>();
        double edge = limits.alsoForCompression(limits.knotIn(KnotRule.EDGE, wideFaceIn, steps), steps);
        if (Precision.clean(narrowFaceIn) > AllowableProperties.THICKEST_DIMENSION_LUMBER_IN) {
            edge = Math.min(edge, narrowFaceKnotIn);
            steps.add(Step.of("D245 4.2.2.1", "In a timber, no larger than the narrow face allows")
                    .with("narrow_face_knot_in", narrowFaceKnotIn)
                    .gives(edge, "in."));
        }
        return new KnotLimit(Place.WIDE_FACE_EDGE, wideFaceIn, edge, null, null, null, steps);
    }
}
