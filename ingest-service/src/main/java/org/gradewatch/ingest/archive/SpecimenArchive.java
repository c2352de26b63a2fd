package org.gradewatch.ingest.archive;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.events.Json;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** The specimens, unadjusted (D1990 5.1.2). None is ever changed or removed. */
@Singleton
public class SpecimenArchive {
    private static final String SELECT = "select * from specimen left join void using (source_id, place, specimen_id) ";

    private final Sql sql;

    /** What identifies a specimen. */
    public record SpecimenKey(long sourceId, String specimenId) {}

    /** A specimen to store, with itself and its cells as JSON. */
    public record NewSpecimen(
            Sample sample, int position, String specimenId, String data, String sent, String sentBy) {}

    /**
     * @param cellsAtFirstRelease as JSON; null unless release 0.1.0 stored the specimen
     * @param place that of its sample
     */
    public record Stored(
            Specimen specimen,
            @Nullable String cellsAtFirstRelease,
            int place,
            @Nullable String sentBy,
            boolean voided) {
        public Stored asVoid() {
            return new Stored(specimen, cellsAtFirstRelease, place, sentBy, true);
        }
    }

    record ExportedPiece(Specimen specimen, @Nullable String voidReason) {}

    SpecimenArchive(Sql sql) {
        this.sql = sql;
    }

    public Map<SpecimenKey, Stored> find(List<SpecimenKey> keys) {
        Map<SpecimenKey, Stored> found = new HashMap<>();
        sql.forEach(
                """
                select found.* from unnest(?::bigint[], ?::text[]) as wanted (source, id),
                  lateral (select source_id, specimen_id, data, case when from_first_release then sent end as sent,
                             place, sent_by, exists (select from void where (source_id, place, specimen_id)
                               = (specimen.source_id, specimen.place, specimen.specimen_id)) as voided
                           from specimen
                           where source_id = source and specimen_id = id offset 0) found""",
                row -> found.put(
                        new SpecimenKey(row.bigint("source_id"), row.text("specimen_id")),
                        new Stored(
                                row.json("data", Specimen.class),
                                row.textOrNull("sent"),
                                row.integer("place"),
                                row.textOrNull("sent_by"),
                                row.bool("voided"))),
                keys.stream().mapToLong(SpecimenKey::sourceId).toArray(),
                keys.stream().map(SpecimenKey::specimenId).toArray(String[]::new));
        return found;
    }

    public void add(List<NewSpecimen> entries) {
        if (entries.isEmpty()) {
            return;
        }
        sql.update(
                """
                insert into specimen (source_id, place, position, specimen_id, data, sent, sent_by)
                select * from unnest(?::bigint[], ?::int[], ?::int[], ?::text[], ?::text[], ?::text[], ?::text[])""",
                entries.stream().mapToLong(entry -> entry.sample().sourceId()).toArray(),
                entries.stream().mapToInt(entry -> entry.sample().place()).toArray(),
                entries.stream().mapToInt(NewSpecimen::position).toArray(),
                entries.stream().map(NewSpecimen::specimenId).toArray(String[]::new),
                entries.stream().map(NewSpecimen::data).toArray(String[]::new),
                entries.stream().map(NewSpecimen::sent).toArray(String[]::new),
                entries.stream().map(NewSpecimen::sentBy).toArray(String[]::new));
    }

    /** Corrections follow a closed sample's counted specimens. */
    public int lastPosition(Sample sample) {
        return (int) sql.number(
                "select coalesce(max(position), 0) from specimen where source_id = ? and place = ?",
                sample.sourceId(),
                sample.place());
    }

    public ArchivedSpecimen require(Sample sample, String specimenId) {
        return sql.first(
                        SELECT + "where source_id = ? and place = ? and specimen_id = ?",
                        SpecimenArchive::archived,
                        sample.sourceId(),
                        sample.place(),
                        specimenId)
                .orElseThrow(
                        () -> Problem.notFound("Sample " + sample.name() + " has no specimen " + specimenId + "."));
    }

    Page<ArchivedSpecimen> page(Sample sample, ListQuery query, @Nullable Boolean voided) {
        Listing listing = Listing.oldestFirst(SELECT, "position")
                .where("source_id = ?", sample.sourceId())
                .where("place = ?", sample.place())
                .where("(voided_at is not null) = ?", voided)
                .searching("specimen_id", JsonColumn.value("data", "lot"), JsonColumn.value("data", "mill"))
                .sortable("position", "position")
                .sortable("specimen_id", "specimen_id");
        ArchivedSpecimen.SORTED_BY.forEach(
                measure -> listing.sortable(measure, JsonColumn.value("data", measure) + "::float8"));
        return listing.page(sql, query, SpecimenArchive::archived);
    }

    /** In order, without the cells as they were sent. */
    List<ExportedPiece> toExport(Sample sample, int afterPosition, int most) {
        return sql.list(
                SELECT + "where source_id = ? and place = ? and position > ? order by position limit ?",
                row -> new ExportedPiece(row.json("data", Specimen.class), row.textOrNull("reason")),
                sample.sourceId(),
                sample.place(),
                afterPosition,
                most);
    }

    static ArchivedSpecimen archived(Row row) {
        String reason = row.textOrNull("reason");
        return new ArchivedSpecimen(
                row.integer("position"),
                row.json("data", Specimen.class),
                cellsIn(row.text("sent")),
                reason == null
                        ? null
                        : new ArchivedSpecimen.Voiding(reason, row.text("voided_by"), row.instant("voided_at")));
    }

    /** Reads what is stored of a row's cells. */
    public static Map<String, String> cellsIn(String json) {
        Map<?, ?> stored = Json.read(json, Map.class);
        Map<String, String> cells = new LinkedHashMap<>();
        stored.forEach((column, value) -> cells.put(String.valueOf(column), String.valueOf(value)));
        return cells;
    }
}
