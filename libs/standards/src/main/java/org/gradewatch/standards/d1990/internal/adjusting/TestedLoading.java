package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.Objects;
import org.gradewatch.standards.d1990.LoadCase;
import org.gradewatch.standards.d1990.MoeConversion;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.specimens.DeflectionPoint;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * How a piece's deflection was got. Two loads at any distance apart are scaled from the third points, so that they need
 * no shear coefficient of their own in the settings.
 *
 * @param stiffnessCoefficient MOE over (P/Δ) L³/(b h³), with P the total load
 * @param shearScale its shear coefficient K, over that of the nearest load case
 */
public record TestedLoading(String name, LoadCase nearest, double stiffnessCoefficient, double shearScale) {

    /** Null when the record leaves it open. */
    static @Nullable TestedLoading of(Specimen piece) {
        Loading loading = piece.loading();
        if (loading == null) {
            return null;
        }
        DeflectionPoint readAt = piece.deflectionAt();
        return switch (loading) {
            case CENTER_POINT -> exactly(LoadCase.CENTER_POINT);
            case UNIFORM -> exactly(LoadCase.UNIFORM);
            case THIRD_POINT -> readAt == null ? null : exactly(thirdPoint(readAt));
            case FOUR_POINT -> readAt == null ? null : fourPoint(piece, readAt);
        };
    }

    /** a/L, with a the distance from a support to the nearer of two loads; null unless both lie within the span. */
    static @Nullable Double shearSpanShare(Specimen piece) {
        Double span = piece.spanIn();
        Double loadSpan = piece.loadSpanIn();
        return span == null || loadSpan == null || loadSpan >= span ? null : (span - loadSpan) / (2 * span);
    }

    public static TestedLoading exactly(LoadCase loadCase) {
        return new TestedLoading(Phrases.key(loadCase), loadCase, stiffnessCoefficientOf(loadCase), 1);
    }

    private static LoadCase thirdPoint(DeflectionPoint readAt) {
        return readAt == DeflectionPoint.MIDSPAN ? LoadCase.THIRD_POINT_MIDSPAN : LoadCase.THIRD_POINT_LOAD_POINTS;
    }

    /** Shear deflection grows with a, so K is in proportion to a/L over the stiffness coefficient. */
    private static @Nullable TestedLoading fourPoint(Specimen piece, DeflectionPoint readAt) {
        Double a = shearSpanShare(piece);
        if (a == null) {
            return null;
        }
        double coefficient = readAt == DeflectionPoint.MIDSPAN ? a * (3 - 4 * a * a) / 4 : a * a * (3 - 4 * a);
        LoadCase nearest = thirdPoint(readAt);
        return new TestedLoading(
                "four_point_" + Phrases.key(readAt),
                nearest,
                coefficient,
                3 * a * stiffnessCoefficientOf(nearest) / coefficient);
    }

    private static double stiffnessCoefficientOf(LoadCase loadCase) {
        return switch (loadCase) {
            case CENTER_POINT -> 1.0 / 4;
            case THIRD_POINT_MIDSPAN -> 23.0 / 108;
            case THIRD_POINT_LOAD_POINTS -> 5.0 / 27;
            case UNIFORM -> 5.0 / 32;
        };
    }

    /** (1 + K₁ (E/G) (h/L)₁²) / (1 + K₂ (E/G) (h/L)₂²). */
    public double factorTo(MoeConversion wanted, double testedSpanToDepth) {
        return shearShare(wanted, nearest, shearScale, testedSpanToDepth)
                / shearShare(wanted, wanted.loadCase(), 1, wanted.spanToDepth());
    }

    private static double shearShare(MoeConversion conversion, LoadCase of, double scale, double ratio) {
        double coefficient =
                Objects.requireNonNull(conversion.shearCoefficients().get(of));
        return 1 + scale * coefficient * conversion.moeOverShearModulus() / (ratio * ratio);
    }
}
