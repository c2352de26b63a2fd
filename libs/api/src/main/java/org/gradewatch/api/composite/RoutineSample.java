package org.gradewatch.api.composite;

/** A sample of routine tests that is given to a line by hand. */
public record RoutineSample(String sample) {}
