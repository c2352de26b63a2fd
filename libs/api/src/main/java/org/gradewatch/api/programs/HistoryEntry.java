package org.gradewatch.api.programs;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.gradewatch.standards.d1990.stages.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to a program.
 *
 * @param number from 1, in the order that the program applied them
 * @param by with {@code reason}, absent for what followed from test results or the calendar
 * @param stage afterwards
 */
public record HistoryEntry(
        int number,
        String type,
        Instant at,
        @Nullable String by,
        @Nullable String reason,
        Stage stage,
        String summary,
        JsonNode details) {}
