package org.gradewatch.standards.d1990.comparison;

import org.jspecify.annotations.Nullable;

/**
 * A median, with an interval of at least 95 % confidence.
 *
 * @param atLeast whether survivors of a proof load leave only a lower bound on the median
 * @param lowPsi null under six pieces
 * @param highPsi null then too, and where survivors leave the interval open above
 */
public record MedianEstimate(
        double psi,
        boolean atLeast,
        @Nullable Double lowPsi,
        @Nullable Double highPsi) {}
