package org.gradewatch.standards.d1990;

import org.gradewatch.standards.specimens.DeflectionPoint;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** How a beam is loaded and where its deflection is read. */
public enum LoadCase {
    CENTER_POINT(1.0 / 4, 1.200),
    THIRD_POINT_MIDSPAN(23.0 / 108, 0.939),
    THIRD_POINT_LOAD_POINTS(5.0 / 27, 1.080),
    UNIFORM(5.0 / 32, 0.960);

    private final double stiffnessCoefficient;
    private final double shearCoefficient;

    LoadCase(double stiffnessCoefficient, double shearCoefficient) {
        this.stiffnessCoefficient = stiffnessCoefficient;
        this.shearCoefficient = shearCoefficient;
    }

    /** Null when the record leaves it open. */
    static @Nullable LoadCase of(Specimen piece) {
        Loading loading = piece.loading();
        if (loading == null) {
            return null;
        }
        return switch (loading) {
            case CENTER_POINT -> CENTER_POINT;
            case UNIFORM -> UNIFORM;
            case THIRD_POINT -> thirdPoint(piece.deflectionAt());
            case FOUR_POINT -> null;
        };
    }

    private static @Nullable LoadCase thirdPoint(@Nullable DeflectionPoint readAt) {
        if (readAt == null) {
            return null;
        }
        return readAt == DeflectionPoint.MIDSPAN ? THIRD_POINT_MIDSPAN : THIRD_POINT_LOAD_POINTS;
    }

    /** MOE over (P/Δ) L³/(b h³), with P the total load. */
    double stiffnessCoefficient() {
        return stiffnessCoefficient;
    }

    double defaultShearCoefficient() {
        return shearCoefficient;
    }
}
