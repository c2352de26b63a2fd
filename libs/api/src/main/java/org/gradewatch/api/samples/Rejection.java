package org.gradewatch.api.samples;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kept rejected row, and what became of it.
 *
 * @param sent its cells as they came
 * @param fields the row under the standard field names, ready to be corrected and sent again
 */
public record Rejection(
        long id,
        int row,
        @Nullable String specimenId,
        Map<String, String> sent,
        Map<String, String> fields,
        List<RejectionCause> problems,
        Instant rejectedAt,
        RejectionState state,
        @Nullable String reason,
        @Nullable String resolvedBy,
        @Nullable Instant resolvedAt) {}
