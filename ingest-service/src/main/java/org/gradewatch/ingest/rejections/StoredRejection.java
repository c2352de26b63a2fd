package org.gradewatch.ingest.rejections;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Locale;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionState;
import org.gradewatch.events.Json;
import org.gradewatch.standards.specimens.Specimen;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A kept rejected row. Intake adds these in bulk; one is changed only under its sample's lock. */
@Entity
@Table(name = "rejection")
@DynamicUpdate
public class StoredRejection {
    @Id
    long id;

    @Column(name = "source_id")
    long sourceId;

    int place;

    /** A {@link KeptRow} as JSON. */
    String detail;

    @Column(name = "rejected_at")
    Instant rejectedAt;

    String state;

    @Nullable
    String reason;

    @Column(name = "resolved_by")
    @Nullable
    String resolvedBy;

    @Column(name = "resolved_at")
    @Nullable
    Instant resolvedAt;

    @Column(name = "sent_by")
    @Nullable
    String sentBy;

    public long id() {
        return id;
    }

    public long sourceId() {
        return sourceId;
    }

    public int place() {
        return place;
    }

    public @Nullable String sentBy() {
        return sentBy;
    }

    public RejectionState state() {
        return RejectionState.valueOf(state.toUpperCase(Locale.ROOT));
    }

    public boolean losesStrengthTo(Specimen resent) {
        return Json.read(detail, KeptRow.class).losesStrengthTo(resent);
    }

    public Rejection view() {
        KeptRow row = Json.read(detail, KeptRow.class);
        return new Rejection(
                id,
                row.row(),
                row.specimenId(),
                row.sent(),
                row.fields(),
                row.problems(),
                rejectedAt,
                state(),
                reason,
                resolvedBy,
                resolvedAt);
    }
}
