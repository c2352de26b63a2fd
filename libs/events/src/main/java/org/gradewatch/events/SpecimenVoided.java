package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A specimen was found to be a mistake. Its sample's count and digest still include it.
 *
 * @param sequence see {@link Amendment}
 */
public record SpecimenVoided(
        String sample,
        @Nullable String series,
        String specimenId,
        String reason,
        String voidedBy,
        Instant voidedAt,
        @Nullable Integer sequence)
        implements Event {
    public static final EventType<SpecimenVoided> TYPE =
            new EventType<>("org.gradewatch.specimen-voided.v1", Topic.SPECIMENS, SpecimenVoided.class);

    public SpecimenVoided {
        Objects.requireNonNull(sample, "sample");
        Objects.requireNonNull(specimenId, "specimen_id");
    }

    public SpecimenVoided(
            String sample,
            @Nullable String series,
            String specimenId,
            String reason,
            String voidedBy,
            Instant voidedAt) {
        this(sample, series, specimenId, reason, voidedBy, voidedAt, null);
    }

    public Amendment amendment() {
        return new Amendment(
                sample, series, specimenId, reason, voidedBy, voidedAt, Amendment.AmendmentKind.VOIDED, sequence, null);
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
