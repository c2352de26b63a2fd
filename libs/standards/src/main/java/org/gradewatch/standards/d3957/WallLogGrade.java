package org.gradewatch.standards.d3957;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d245.Adjustment;
import org.gradewatch.standards.d245.AllowableProperties;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.d245.KnotLimit;
import org.gradewatch.standards.d245.KnotLimit.Place;
import org.gradewatch.standards.d245.KnotRule;
import org.gradewatch.standards.d245.Member;
import org.gradewatch.standards.d245.RectangularLimits;
import org.gradewatch.standards.d245.Seasoning;
import org.gradewatch.standards.d245.Section;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A stress grade of wall-logs, which may be loaded on either face (D3957 Section 4, and the example of 6.1). */
public final class WallLogGrade {
    private final Section section;
    private final Section.Rectangle rectangle;
    private final double bendingPct;
    private final @Nullable Double compressionPct;
    private final @Nullable SawCuts cuts;

    private WallLogGrade(Section section, double bendingPct, @Nullable Double compressionPct, @Nullable SawCuts cuts) {
        this.section = section;
        this.rectangle = Objects.requireNonNull(section.rectangle());
        this.bendingPct = bendingPct;
        this.compressionPct = compressionPct;
        this.cuts = cuts;
    }

    public static WallLogGrade of(LogProfile profile, double bendingRatioPct) {
        return new WallLogGrade(profile.section(), bendingRatioPct, null, null);
    }

    /** For an inscribed rectangle that is already known. */
    public static WallLogGrade of(double narrowFaceIn, double wideFaceIn, double bendingRatioPct) {
        return new WallLogGrade(Section.ofFaces(narrowFaceIn, wideFaceIn), bendingRatioPct, null, null);
    }

    /** Without this, the compression ratio follows from the knots and slope that bending allows. */
    public WallLogGrade withCompressionRatioPct(@Nullable Double value) {
        return new WallLogGrade(section, bendingPct, value, cuts);
    }

    public WallLogGrade withSawCuts(@Nullable SawCuts value) {
        return new WallLogGrade(section, bendingPct, compressionPct, value);
    }

    public StressGrade develop(ClearWood clearWood, Seasoning seasoning) {
        var sheet = new StressGrade.Sheet();
        if (!section.faceBoundaries().isEmpty()) {
            sheet.note(
                    List.of(Step.of("D3957 4.2.1", "Largest inscribed rectangle, its faces rounded down to sixteenths")
                            .with("corner_allowance_in", InscribedRectangle.CORNER_ALLOWANCE_IN)
                            .with("width_in", rectangle.widthIn())
                            .with("height_in", rectangle.heightIn())));
        }
        var limits = new RectangularLimits(rectangle.wideFaceIn(), bendingPct, compressionPct, sheet);
        KnotLimit narrow = knotLimit(Place.NARROW_FACE, rectangle.narrowFaceIn(), limits);
        KnotLimit wide = knotLimit(Place.WIDE_FACE, rectangle.wideFaceIn(), limits);
        double slope = limits.slopeOfGrain();
        double compression = limits.compressionPct(List.of(narrow, wide), slope);

        var properties = AllowableProperties.ofLogs(clearWood, seasoning);
        List<Adjustment> onEdge = List.of(Adjustment.forDepth(rectangle.wideFaceIn()));
        List<Adjustment> flat = List.of(Adjustment.forDepth(rectangle.narrowFaceIn()));
        sheet.value("fb_narrow_face_load_psi", properties.bending(bendingPct, onEdge));
        sheet.value("fb_wide_face_load_psi", properties.bending(bendingPct, flat));
        sheet.value("ft_psi", properties.tension(bendingPct, List.of()));
        sheet.value("fv_psi", properties.shear(List.of()));
        sheet.value("fc_psi", properties.compression(compression, List.of()));
        sheet.value("fc_perp_psi", properties.compressionPerp());
        sheet.value("e_psi", properties.moe(bendingPct));
        return sheet.grade(Member.WALL_LOG, section, bendingPct, compression, slope, List.of(narrow, wide));
    }

    /** A face follows the narrow-face table when it carries the load, and the wide-face table when it does not. */
    private KnotLimit knotLimit(Place place, double faceIn, RectangularLimits limits) {
        var steps = new ArrayList<Step>();
        double loaded = limits.knotIn(KnotRule.NARROW, faceIn, steps);
        double side = limits.knotIn(KnotRule.CENTERLINE, faceIn, steps);
        boolean narrow = place == Place.NARROW_FACE;
        double knot = limits.alsoForCompression(Math.min(loaded, side), faceIn, steps);
        steps.add(Step.of("D3957 6.1.1", "The smallest limit holds, so that either face may carry the load")
                .gives(knot, "in."));
        Double besideCut = cuts == null ? null : cuts.reduce(place, knot, rectangle, steps);
        return new KnotLimit(place, faceIn, knot, narrow ? loaded : side, narrow ? side : loaded, besideCut, steps);
    }
}
