package org.gradewatch.standards.d3957;

import java.math.RoundingMode;
import java.util.List;
import org.gradewatch.standards.d245.KnotLimit.Place;
import org.gradewatch.standards.d245.Measures;
import org.gradewatch.standards.d245.Section.Rectangle;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Step;

/** Cuts that enter a wall-log's inscribed rectangle, by one of the two rules of D3957 4.2.4. */
public final class SawCuts {
    private final double narrowFaceCutIn;
    private final double wideFaceCutIn;
    private final double areaSqIn;

    private SawCuts(double narrowFaceCutIn, double wideFaceCutIn, double areaSqIn) {
        this.narrowFaceCutIn = narrowFaceCutIn;
        this.wideFaceCutIn = wideFaceCutIn;
        this.areaSqIn = areaSqIn;
    }

    /** By the total width of the cuts in each face (4.2.4.1). An uncut face has 0. */
    public static SawCuts byWidth(double narrowFaceCutIn, double wideFaceCutIn) {
        return new SawCuts(
                Measures.within("narrow_face_cut_in", narrowFaceCutIn, 0, 12, " in."),
                Measures.within("wide_face_cut_in", wideFaceCutIn, 0, 12, " in."),
                0);
    }

    /** By the area that all cuts take from the rectangle (4.2.4.2). */
    public static SawCuts byDisplacement(double areaSqIn) {
        return new SawCuts(0, 0, Measures.within("cut_area_sq_in", areaSqIn, 0, 144, " sq in."));
    }

    /** The limit for a knot that does not take in the cut, rounded down to an eighth. */
    double reduce(Place place, double knotIn, Rectangle rectangle, List<Step> working) {
        boolean narrow = place == Place.NARROW_FACE;
        double faceIn = narrow ? rectangle.narrowFaceIn() : rectangle.wideFaceIn();
        double cutIn = narrow ? narrowFaceCutIn : wideFaceCutIn;
        double reducedIn = knotIn - cutIn;
        if (cutIn > 0) {
            working.add(Step.of("D3957 4.2.4.1", "Beside a saw cut: knot − width of cut")
                    .with("knot_size_in", knotIn)
                    .with("cut_in", cutIn)
                    .gives(reducedIn, "in."));
        }
        if (areaSqIn > 0) {
            double knotPct = 100 * knotIn / faceIn;
            double cutPct = 100 * areaSqIn / (rectangle.widthIn() * rectangle.heightIn());
            working.add(Step.of("D3957 4.2.4.2", "Beside a saw cut: knot's displacement − 2 × cuts' displacement")
                    .with("knot_displacement_pct", knotPct)
                    .with("cut_displacement_pct", cutPct)
                    .gives(knotPct - 2 * cutPct, "%"));
            reducedIn = faceIn * (knotPct - 2 * cutPct) / 100;
        }
        if (reducedIn < -Outline.TOLERANCE_IN) {
            throw new InvalidInputException(
                    areaSqIn > 0 ? "cut_area_sq_in" : narrow ? "narrow_face_cut_in" : "wide_face_cut_in",
                    Message.of(
                            "the cuts take more than the largest knot allowed on that face, {knot}, so even a clear log falls short of the ratio",
                            Measures.inches(knotIn)));
        }
        double limit = Precision.roundTo(Math.max(0, reducedIn), Measures.KNOT_STEP_IN, RoundingMode.FLOOR);
        working.add(Step.of("D3957 4.2.4", "Largest knot beside a saw cut, by eighths")
                .gives(limit, "in."));
        return limit;
    }
}
