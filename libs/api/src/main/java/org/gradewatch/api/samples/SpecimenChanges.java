package org.gradewatch.api.samples;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was wrong with a specimen. A field that is not named stays exactly as it is stored.
 *
 * @param changes by field, as in a file; an empty text takes the value away
 * @param specimenId of the new record; by default the old one's with {@code -c1}, then {@code -c2}
 */
public record SpecimenChanges(
        String reason,
        Map<String, String> changes,
        @Nullable String specimenId,
        @Nullable Boolean allowLowStrength) {}
