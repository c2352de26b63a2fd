package org.gradewatch.standards.d1990.comparison;

/**
 * The change in strength that the pieces below a proof level show, if every piece changed by the same share. A loss is
 * negative. The interval runs from {@code lowerPct} to {@code upperPct}.
 */
public record ProportionalShift(double estimatePct, double lowerPct, double upperPct, int confidencePct) {}
