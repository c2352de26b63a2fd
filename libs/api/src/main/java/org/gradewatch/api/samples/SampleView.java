package org.gradewatch.api.samples;

import java.time.Instant;
import org.gradewatch.api.Editable;
import org.jspecify.annotations.Nullable;

/**
 * A sample in the API. The count and digest include voided specimens.
 *
 * @param corrections the records added after the closing, which the count and digest leave out
 */
public record SampleView(
        String name,
        SamplePhase state,
        int count,
        String digest,
        @Nullable String series,
        @Nullable Integer place,
        @Nullable Integer plannedPieces,
        int voidedCount,
        int unresolvedRejections,
        Instant openedAt,
        @Nullable Instant closedAt,
        int corrections,
        int waitingRequests)
        implements Editable {

    /** What closing the sample would make final. */
    public record Holdings(int pieces, int voidedPieces) {}

    @Override
    public Holdings editable() {
        return new Holdings(count, voidedCount);
    }

    public boolean closed() {
        return state == SamplePhase.CLOSED;
    }
}
