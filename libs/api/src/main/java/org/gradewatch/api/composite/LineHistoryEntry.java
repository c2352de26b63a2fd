package org.gradewatch.api.composite;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One thing that was done to a line. */
public record LineHistoryEntry(
        long number,
        Instant at,
        String by,
        String summary,
        @Nullable String reason) {}
