package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * A record counts in place of a voided specimen of a closed sample. It is no part of the count or digest.
 *
 * @param sequence see {@link Amendment}
 */
public record SpecimenCorrected(
        String sample,
        @Nullable String series,
        Specimen specimen,
        String reason,
        String correctedBy,
        Instant correctedAt,
        int sequence)
        implements Event {
    public static final EventType<SpecimenCorrected> TYPE =
            new EventType<>("org.gradewatch.specimen-corrected.v1", Topic.SPECIMENS, SpecimenCorrected.class);

    public SpecimenCorrected {
        Objects.requireNonNull(sample, "sample");
        Objects.requireNonNull(specimen, "specimen");
    }

    public Amendment amendment() {
        return new Amendment(
                sample,
                series,
                specimen.specimenId(),
                reason,
                correctedBy,
                correctedAt,
                Amendment.AmendmentKind.CORRECTED,
                sequence,
                specimen);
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
