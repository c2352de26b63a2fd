package org.gradewatch.api.samples;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A kept row that changes nothing until an engineer accepts it.
 *
 * @param sample that of the specimen or rejected row that it is about
 * @param storedAs the id of the specimen that it became
 */
public record CorrectionRequest(
        long id,
        String sample,
        RequestedRow row,
        String sentBy,
        Instant sentAt,
        RequestState state,
        @Nullable String reason,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        @Nullable String storedAs) {}
