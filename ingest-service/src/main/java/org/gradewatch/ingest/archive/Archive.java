package org.gradewatch.ingest.archive;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** The specimens, unadjusted (D1990 5.1.2). None is ever changed or removed. */
@Singleton
public class Archive {
    private static final String SELECT = """
            select * from specimen left join void using (source_id, place, specimen_id)
            where source_id = ? and place = ?
            """;

    private final Sql sql;

    /** What identifies a specimen. */
    public record Key(long sourceId, String specimenId) {}

    /** A specimen to store, with itself and its cells as JSON. */
    public record Entry(Sample sample, int position, String specimenId, String data, String sent) {}

    /** @param cellsAtFirstRelease as JSON; null unless release 0.1.0 stored the specimen */
    public record Stored(Specimen specimen, @Nullable String cellsAtFirstRelease) {}

    Archive(Sql sql) {
        this.sql = sql;
    }

    public Map<Key, Stored> find(List<Key> keys) {
        Map<Key, Stored> found = new HashMap<>();
        sql.forEach(
                """
                select found.* from unnest(?::bigint[], ?::text[]) as wanted (source, id),
                  lateral (select source_id, specimen_id, data, case when from_first_release then sent end as sent
                           from specimen
                           where source_id = source and specimen_id = id offset 0) found""",
                row -> found.put(
                        new Key(row.bigint("source_id"), row.text("specimen_id")),
                        new Stored(row.json("data", Specimen.class), row.textOrNull("sent"))),
                keys.stream().mapToLong(Key::sourceId).toArray(),
                keys.stream().map(Key::specimenId).toArray(String[]::new));
        return found;
    }

    public void add(List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        sql.update(
                """
                insert into specimen (source_id, place, position, specimen_id, data, sent)
                select * from unnest(?::bigint[], ?::int[], ?::int[], ?::text[], ?::text[], ?::text[])""",
                entries.stream().mapToLong(entry -> entry.sample().sourceId()).toArray(),
                entries.stream().mapToInt(entry -> entry.sample().place()).toArray(),
                entries.stream().mapToInt(Entry::position).toArray(),
                entries.stream().map(Entry::specimenId).toArray(String[]::new),
                entries.stream().map(Entry::data).toArray(String[]::new),
                entries.stream().map(Entry::sent).toArray(String[]::new));
    }

    /** Answers the event for the outbox, or nothing if the specimen was void already. */
    public Optional<SpecimenVoided> markVoid(Key key, String reason, String by) {
        return sql.first(
                """
                with voided as (
                  insert into void
                  select source_id, place, specimen_id, ?, ?, clock_timestamp() from specimen
                  where source_id = ? and specimen_id = ? on conflict do nothing returning *)
                select name, series, voided_at from voided join sample using (source_id, place)""",
                row -> new SpecimenVoided(
                        row.text("name"),
                        row.textOrNull("series"),
                        key.specimenId(),
                        reason,
                        by,
                        row.instant("voided_at")),
                reason,
                by,
                key.sourceId(),
                key.specimenId());
    }

    ArchivedSpecimen require(Sample sample, String specimenId) {
        return sql.first(
                        SELECT + "and specimen_id = ?",
                        ArchivedSpecimen::from,
                        sample.sourceId(),
                        sample.place(),
                        specimenId)
                .orElseThrow(
                        () -> Problem.notFound("Sample " + sample.name() + " has no specimen " + specimenId + "."));
    }

    List<ArchivedSpecimen> after(Sample sample, long position, int most) {
        return sql.list(
                SELECT + "and position > ? order by position limit ?",
                ArchivedSpecimen::from,
                sample.sourceId(),
                sample.place(),
                position,
                most);
    }
}
