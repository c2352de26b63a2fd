package org.gradewatch.api.samples;

/** How many rejected rows were dismissed or mended. */
public record RowsResolved(int rows) {}
