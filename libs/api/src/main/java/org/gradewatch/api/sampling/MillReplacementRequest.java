package org.gradewatch.api.sampling;

/** A mill that cannot supply, and why. */
public record MillReplacementRequest(String mill, String reason) {}
