package org.gradewatch.standards.d1990.comparison;

import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * Where a sample stands in one property, by the statistic that its design value rests on: the 5th percentile of a
 * strength, and otherwise the mean. It is adjusted as in {@link PropertyResult}.
 *
 * @param region null for the whole sample
 * @param value null for a strength with under 19 pieces, or whose percentile lies above a proof level
 * @param lower with {@code upper}, the 75 % interval; null where the pieces cannot give one
 */
public record SampleLevel(
        Property property,
        @Nullable String region,
        int pieces,
        @Nullable Double value,
        @Nullable Double lower,
        @Nullable Double upper) {

    /** That of the interval on the 5th percentile in D1990 9.3. */
    public static final int CONFIDENCE_PCT = 75;

    /** Whether the property's level is its 5th percentile rather than its mean. */
    public static boolean isFifthPercentile(Property property) {
        return Measurements.STRENGTHS.contains(property);
    }
}
