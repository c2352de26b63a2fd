package org.gradewatch.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.DesignValue;
import org.jspecify.annotations.Nullable;

/**
 * An engineer published a study's design values. With the samples it names, this is enough to rebuild the baseline.
 *
 * @param digest of the settings and the inputs
 * @param approvedOn when the lumber authority approved the values, if the engineer recorded that
 */
public record VersionPublished(
        String study,
        int version,
        String digest,
        DerivationSettings settings,
        List<Input> samples,
        List<String> species,
        List<CharacteristicValue> characteristicValues,
        List<DesignValue> designValues,
        String publishedBy,
        Instant publishedAt,
        @Nullable LocalDate approvedOn)
        implements Event {
    public static final EventType<VersionPublished> TYPE =
            new EventType<>("org.gradewatch.version-published.v1", Topic.DESIGN_VALUES, VersionPublished.class);

    /**
     * One sample behind the values.
     *
     * @param count like the digest, it includes voided specimens
     * @param voidedSpecimenIds those that were left out; one voided later is still part of the version
     * @param correctionIds the corrections made after the sample closed that it has
     */
    public record Input(
            String sample,
            int count,
            String digest,
            List<String> voidedSpecimenIds,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> correctionIds) {
        public Input {
            Objects.requireNonNull(sample, "sample");
            Objects.requireNonNull(digest, "digest");
            voidedSpecimenIds = List.copyOf(voidedSpecimenIds);
            correctionIds = List.copyOf(Objects.requireNonNullElse(correctionIds, List.of()));
        }

        /** With no correction made after the sample closed. */
        public Input(String sample, int count, String digest, List<String> voidedSpecimenIds) {
            this(sample, count, digest, voidedSpecimenIds, List.of());
        }
    }

    public VersionPublished {
        Objects.requireNonNull(study, "study");
        Objects.requireNonNull(settings, "settings");
        Objects.requireNonNull(publishedAt, "published_at");
        samples = List.copyOf(samples);
        species = List.copyOf(species);
        characteristicValues = List.copyOf(characteristicValues);
        designValues = List.copyOf(designValues);
    }

    /** The start of the five-year cycle (D1990 Note 20): the approval date, or else the day of publishing in UTC. */
    public LocalDate cycleStart() {
        return approvedOn != null ? approvedOn : LocalDate.ofInstant(publishedAt, ZoneOffset.UTC);
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return study;
    }
}
