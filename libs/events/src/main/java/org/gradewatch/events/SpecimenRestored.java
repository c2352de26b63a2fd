package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A void was undone, and the specimen counts again.
 *
 * @param sequence see {@link Amendment}
 */
public record SpecimenRestored(
        String sample,
        @Nullable String series,
        String specimenId,
        String reason,
        String restoredBy,
        Instant restoredAt,
        int sequence)
        implements Event {
    public static final EventType<SpecimenRestored> TYPE =
            new EventType<>("org.gradewatch.specimen-restored.v1", Topic.SPECIMENS, SpecimenRestored.class);

    public SpecimenRestored {
        Objects.requireNonNull(sample, "sample");
        Objects.requireNonNull(specimenId, "specimen_id");
    }

    public Amendment amendment() {
        return new Amendment(
                sample,
                series,
                specimenId,
                reason,
                restoredBy,
                restoredAt,
                Amendment.AmendmentKind.RESTORED,
                sequence,
                null);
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
