package org.gradewatch.ingest.archive;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Event;
import org.gradewatch.events.Json;
import org.gradewatch.events.SpecimenCorrected;
import org.gradewatch.events.SpecimenRestored;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.standards.specimens.Specimen;

/** Voids, their undoing and corrections: stored, published and audited together. The caller holds the sample's lock. */
@Singleton
public class Amendments {
    private final Sql sql;
    private final SpecimenArchive archive;
    private final Outbox outbox;
    private final AuditTrail trail;

    /** The database's clock, as for a sample's closing. */
    private record Turn(int sequence, Instant at) {}

    Amendments(Sql sql, SpecimenArchive archive, Outbox outbox, AuditTrail trail) {
        this.sql = sql;
        this.archive = archive;
        this.outbox = outbox;
        this.trail = trail;
    }

    public static Change change(String action, Sample sample, String specimenId) {
        return Change.of(action, "samples", sample.name(), "specimens", specimenId);
    }

    /** One that is void already stays as it is. */
    public void markVoid(Sample sample, String specimenId, String reason, String by) {
        Turn turn = next(sample);
        int added = sql.update(
                "insert into void values (?, ?, ?, ?, ?, ?) on conflict do nothing",
                sample.sourceId(),
                sample.place(),
                specimenId,
                reason,
                by,
                turn.at());
        if (added == 1) {
            var event = new SpecimenVoided(
                    sample.name(), sample.series(), specimenId, reason, by, turn.at(), turn.sequence());
            keep(sample, event.amendment(), event);
            trail.record(
                    by,
                    change("piece.voided", sample, specimenId)
                            .because(reason)
                            .from(Map.of("voided", false))
                            .to(Map.of("voided", true)));
        }
    }

    void restore(Sample sample, String specimenId, String reason, String by) {
        Turn turn = next(sample);
        sql.update(
                "delete from void where source_id = ? and place = ? and specimen_id = ?",
                sample.sourceId(),
                sample.place(),
                specimenId);
        var event = new SpecimenRestored(
                sample.name(), sample.series(), specimenId, reason, by, turn.at(), turn.sequence());
        keep(sample, event.amendment(), event);
        trail.record(
                by,
                change("piece.restored", sample, specimenId)
                        .because(reason)
                        .from(Map.of("voided", true))
                        .to(Map.of("voided", false)));
    }

    /** Adds a record to a closed sample, beside its count and digest. What it replaces is void by now. */
    public void correct(Sample sample, Specimen piece, Map<String, String> cells, String reason, String by) {
        Turn turn = next(sample);
        archive.add(List.of(new SpecimenArchive.NewSpecimen(
                sample, archive.lastPosition(sample) + 1, piece.specimenId(), Json.text(piece), Json.text(cells), by)));
        var event =
                new SpecimenCorrected(sample.name(), sample.series(), piece, reason, by, turn.at(), turn.sequence());
        keep(sample, event.amendment(), event);
    }

    private Turn next(Sample sample) {
        return sql.first(
                        """
                select coalesce(max(sequence), 0) + 1 as sequence, clock_timestamp() as at
                from amendment where source_id = ? and place = ?""",
                        row -> new Turn(row.integer("sequence"), row.instant("at")),
                        sample.sourceId(),
                        sample.place())
                .orElseThrow();
    }

    private void keep(Sample sample, Amendment amendment, Event event) {
        sql.update(
                "insert into amendment values (?, ?, ?, ?, ?)",
                sample.sourceId(),
                sample.place(),
                amendment.turn(),
                amendment.specimenId(),
                Json.text(amendment));
        outbox.add(event);
    }
}
