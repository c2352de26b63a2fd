package org.gradewatch.standards.d1990;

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

    /** MOE over (P/Δ) L³/(b h³), with P the total load. */
    double stiffnessCoefficient() {
        return stiffnessCoefficient;
    }

    double defaultShearCoefficient() {
        return shearCoefficient;
    }
}
