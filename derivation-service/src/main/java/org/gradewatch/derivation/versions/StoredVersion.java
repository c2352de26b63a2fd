package org.gradewatch.derivation.versions;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.gradewatch.derivation.studies.StudyInputs;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.working.Waiver;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A version's row, without its packed values. It is only read here, since it is made by copying the draft's row. */
@Entity
@Immutable
@Table(name = "study_version")
public class StoredVersion {
    @EmbeddedId
    StudyAndNumber id;

    String digest;
    String inputs;
    String waivers;
    String reasons;

    @Nullable
    String note;

    @Column(name = "specimen_count")
    int specimenCount;

    @Column(name = "software_version")
    String softwareVersion;

    @Column(name = "approved_on")
    @Nullable
    LocalDate approvedOn;

    @Column(name = "published_by")
    String publishedBy;

    @Column(name = "published_at")
    Instant publishedAt;

    @Embeddable
    public record StudyAndNumber(String study, int version) {}

    Version read() {
        return new Version(
                id.study(),
                id.version(),
                digest,
                Json.read(inputs, StudyInputs.class),
                specimenCount,
                softwareVersion,
                List.of(Json.read(waivers, Waiver[].class)),
                List.of(Json.read(reasons, UnrunReason[].class)),
                note,
                approvedOn,
                publishedBy,
                publishedAt);
    }
}
