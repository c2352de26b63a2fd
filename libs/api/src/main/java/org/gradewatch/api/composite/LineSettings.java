package org.gradewatch.api.composite;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an engineer sets up a line. On a line that exists, what is left out stays as it is.
 *
 * @param version by default the latest that has arrived, or else the first
 * @param lastEvaluatedOn for production that was evaluated before it came to be watched here
 * @param plant needed only where the qualification names none; by default the first that routine tests name
 */
public record LineSettings(
        String product,
        @Nullable Integer version,
        @Nullable List<String> series,
        @Nullable Double sigmas,
        @Nullable LocalDate startedOn,
        @Nullable LocalDate lastEvaluatedOn,
        @Nullable String plant) {}
