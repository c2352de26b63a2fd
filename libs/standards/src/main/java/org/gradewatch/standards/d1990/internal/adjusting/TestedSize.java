package org.gradewatch.standards.d1990.internal.adjusting;

import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** The width and span with which a piece's strength enters Eq 2 (8.4.1, 8.4.2, Note 14). */
public record TestedSize(double widthIn, double spanIn) {
    private static final double THICKNESS_TOLERANCE_IN = 1.0 / 16;
    private static final double WIDTH_TOLERANCE_IN = 1.0 / 4;
    private static final double USUAL_SPAN_TO_DEPTH = 17;

    /** Nominal sizes lie an inch or more apart, so even rough green lumber is well within this of its own. */
    private static final double MISMATCH_IN = 0.95;

    /** Null for a piece with neither a nominal size nor a measured width. */
    static @Nullable TestedSize of(Specimen piece, Property strength, Shrinkage shrinkage, Trail trail) {
        NominalSize size = piece.size();
        Double measured = piece.widthIn();
        if (measured != null) {
            double width = width(piece, measured, shrinkage, trail);
            return new TestedSize(width, span(piece, strength, size == null ? width : size.dressedWidthIn(), trail));
        }
        if (size == null) {
            trail.concern(Concern.SIZE_MISSING, "8.4", "No size or width, so not adjusted for size");
            return null;
        }
        double dressed = size.dressedWidthIn();
        trail.step(() -> Step.of("8.4.2", "No width was measured, so the dressed width stands")
                .gives(dressed, "in"));
        return new TestedSize(dressed, span(piece, strength, dressed, trail));
    }

    private static double width(Specimen piece, double measured, Shrinkage shrinkage, Trail trail) {
        Double reading = piece.moisturePct();
        double moisture = reading == null ? MoistureAdjustment.STANDARD_PCT : reading;
        double width = measured * shrinkage.widthRatio(moisture, MoistureAdjustment.STANDARD_PCT);
        trail.step(() -> Step.of("8.4.1", "Width at 15 % moisture, by Eq X1.1")
                .with("width_in", measured)
                .with("shrinkage", Phrases.key(shrinkage))
                .gives(width, "in"));
        NominalSize size = piece.size();
        if (size == null) {
            return width;
        }
        Double measuredThickness = piece.thicknessIn();
        double thickness = measuredThickness == null
                ? size.dressedThicknessIn()
                : measuredThickness * shrinkage.thicknessRatio(moisture, MoistureAdjustment.STANDARD_PCT);
        double widthOff = Precision.clean(Math.abs(width - size.dressedWidthIn()));
        double thicknessOff = Precision.clean(Math.abs(thickness - size.dressedThicknessIn()));
        if (widthOff > MISMATCH_IN || thicknessOff > MISMATCH_IN) {
            trail.concern(Concern.SIZE_MISMATCH, "8.4.2", "The measured section does not fit the nominal size");
        }
        boolean dressed = widthOff <= WIDTH_TOLERANCE_IN && thicknessOff <= THICKNESS_TOLERANCE_IN;
        double used = dressed ? size.dressedWidthIn() : width;
        trail.step(() -> Step.of(
                        "8.4.2",
                        dressed
                                ? "Near enough to the dressed size, so the dressed width stands"
                                : "Too far from the dressed size, so the measured width stands")
                .with("width_off_in", widthOff)
                .with("thickness_off_in", thicknessOff)
                .gives(used, "in"));
        return used;
    }

    private static double span(Specimen piece, Property strength, double dressedWidthIn, Trail trail) {
        Double recorded = piece.spanIn();
        if (recorded != null) {
            return recorded;
        }
        if (strength == Property.UCS) {
            return SizeAdjustment.CHARACTERISTIC_LENGTH_IN; // length has no effect in compression
        }
        trail.concern(Concern.SPAN_MISSING, "Note 14", "No span is recorded, so the usual one is assumed");
        if (strength == Property.MOR) {
            return USUAL_SPAN_TO_DEPTH * dressedWidthIn;
        }
        return dressedWidthIn <= 4 ? 96 : 144;
    }

    public double toCharacteristic(Property strength) {
        return SizeAdjustment.toCharacteristic(strength, widthIn, spanIn);
    }
}
