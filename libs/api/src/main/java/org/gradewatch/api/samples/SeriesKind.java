package org.gradewatch.api.samples;

/** Whether a series takes one cell of sawn lumber, or a composite product. */
public enum SeriesKind {
    LUMBER,
    COMPOSITE
}
