package org.gradewatch.standards.d1990;

/** How a beam is loaded and where its deflection is read. */
public enum LoadCase {
    CENTER_POINT(1.200),
    THIRD_POINT_MIDSPAN(0.939),
    THIRD_POINT_LOAD_POINTS(1.080),
    UNIFORM(0.960);

    private final double shearCoefficient;

    LoadCase(double shearCoefficient) {
        this.shearCoefficient = shearCoefficient;
    }

    double defaultShearCoefficient() {
        return shearCoefficient;
    }
}
