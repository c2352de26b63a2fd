package org.gradewatch.api.years;

import org.jspecify.annotations.Nullable;

/**
 * A sample that a program has not used.
 *
 * @param pieces those of the program's species, grade and size
 * @param dates of those pieces; absent if they have none
 * @param old whether they were tested over a year ago
 */
public record PastCandidate(
        String sample, boolean closed, int pieces, @Nullable TestDates dates, boolean old) {}
