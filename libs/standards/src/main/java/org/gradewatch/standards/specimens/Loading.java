package org.gradewatch.standards.specimens;

/** Where a bending test applies its load. */
public enum Loading {
    THIRD_POINT,
    CENTER_POINT,
    UNIFORM,
    /** Two equal loads, {@link Specimen#loadSpanIn} apart and centred on the span. */
    FOUR_POINT
}
