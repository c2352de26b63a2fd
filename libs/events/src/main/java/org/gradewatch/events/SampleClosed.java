package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sample closed for good. A consumer acts on it once it holds exactly this count and {@link Digest}.
 *
 * @param count every specimen, voided ones included
 * @param unresolvedRejections rejected rows neither resent nor dismissed; only a series closes with any
 * @param voidedCount specimens voided before the closing, which a consumer must also know of before it acts
 * @param lastAmendment the sequence of the last {@link Amendment} before the closing, if there was one
 */
public record SampleClosed(
        String sample,
        @Nullable String series,
        @Nullable Integer place,
        int count,
        String digest,
        int unresolvedRejections,
        int voidedCount,
        Instant closedAt,
        @Nullable Integer lastAmendment)
        implements Event {
    public static final EventType<SampleClosed> TYPE =
            new EventType<>("org.gradewatch.sample-closed.v1", Topic.SPECIMENS, SampleClosed.class);

    public SampleClosed {
        Objects.requireNonNull(sample, "sample");
        Objects.requireNonNull(digest, "digest");
        Objects.requireNonNull(closedAt, "closed_at");
    }

    public SampleClosed(
            String sample,
            @Nullable String series,
            @Nullable Integer place,
            int count,
            String digest,
            int unresolvedRejections,
            int voidedCount,
            Instant closedAt) {
        this(sample, series, place, count, digest, unresolvedRejections, voidedCount, closedAt, null);
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return series != null ? series : sample;
    }
}
