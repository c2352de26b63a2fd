package org.gradewatch.ingest.samples;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.SamplePhase;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** The stored samples. Whoever changes one first takes its {@link #lock}. */
@Singleton
public class Samples {
    private static final Pattern PLACE = Pattern.compile("(\\.[0-9]+)+$");
    private static final String VIEW = """
            select *,
              (select count(*) from void where (source_id, place) = (sample.source_id, sample.place)) as voided,
              (select count(*) from rejection
               where (source_id, place, state) = (sample.source_id, sample.place, 'unresolved')) as unresolved,
              (select greatest(max(position) - sample.count, 0) from specimen
               where (source_id, place) = (sample.source_id, sample.place)) as corrections,
              (select count(*) from correction_request
               where (source_id, place, state) = (sample.source_id, sample.place, 'waiting')) as requests,
              (select nullif(max(sequence), 0) from amendment
               where (source_id, place) = (sample.source_id, sample.place)) as last_amendment
            from sample
            """;

    private final Sql sql;

    Samples(Sql sql) {
        this.sql = sql;
    }

    /** A series shares one lock with every name that could be one of its samples. */
    public void lock(String sampleOrSeries) {
        sql.lock(lockName(sampleOrSeries));
    }

    /** Takes those locks that are free, and answers their names. */
    public List<String> tryLock(List<String> samplesOrSeries) {
        return sql.tryLocks(samplesOrSeries, Samples::lockName);
    }

    public Optional<Sample> find(String name) {
        return findAll(List.of(name)).stream().findFirst();
    }

    public List<Sample> findAll(List<String> names) {
        return names.isEmpty()
                ? List.of()
                : sql.list("select * from sample where name = any(?)", Sample::from, (Object)
                        names.toArray(String[]::new));
    }

    public Sample at(long sourceId, int place) {
        return sql.first("select * from sample where source_id = ? and place = ?", Sample::from, sourceId, place)
                .orElseThrow();
    }

    public Sample require(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    public SampleView view(String name) {
        return sql.first(VIEW + "where name = ?", Samples::viewOf, name).orElseThrow(() -> unknown(name));
    }

    /** By name, or those of one series in order. */
    Page<SampleView> list(
            ListQuery query, @Nullable String series, @Nullable SamplePhase state, @Nullable Boolean inSeries) {
        return (series == null
                        ? Listing.byName(VIEW, "name")
                        : Listing.oldestFirst(VIEW, "place").searching("name"))
                .where("source_id = (select source_id from series where name = ?)", series)
                .where("(closed_at is null) = ?", state == null ? null : state == SamplePhase.OPEN)
                .where("(series is not null) = ?", inSeries)
                .sortable("name", "name")
                .sortable("place", "place")
                .sortable("count", "count")
                .sortable("unresolved_rejections", "unresolved")
                .sortable("opened_at", "opened_at")
                .sortable("closed_at", "closed_at")
                .page(sql, query, Samples::viewOf);
    }

    /** Opens a sample that belongs to no series. */
    public Sample open(String name) {
        if (sql.number("select count(*) from deleted_sample where name = ?", name) > 0) {
            throw nameOfDeleted(name);
        }
        return sql.first("""
                        insert into sample (name, source_id, place, count, digest)
                        values (?, nextval('source_id'), 0, 0, ?) returning *""", Sample::from, name, Digest.EMPTY).orElseThrow();
    }

    /** Refuses a series whose samples would take the name of a deleted one. */
    public void requireNoneDeletedUnder(String series) {
        numberedUnder("deleted_sample", series).ifPresent(name -> {
            throw nameOfDeleted(name);
        });
    }

    /** A sample whose name a series of this name would need. */
    public Optional<String> numberedUnder(String series) {
        return numberedUnder("sample", series);
    }

    private Optional<String> numberedUnder(String table, String series) {
        return sql.first(
                "select name from " + table
                        + " where name > ? || '.' and name < ? || '/' and substr(name, ?) ~ '^[0-9]+$' limit 1",
                row -> row.text("name"),
                series,
                series,
                series.length() + 2);
    }

    /** Stores new samples, and the counts, digests and plans of others. */
    public void save(Collection<Sample> samples) {
        sql.update(
                """
                insert into sample (name, source_id, place, series, planned_pieces, count, digest)
                select * from unnest(?::text[], ?::bigint[], ?::int[], ?::text[], ?::int[], ?::int[], ?::text[])
                on conflict (name) do update
                set planned_pieces = excluded.planned_pieces, count = excluded.count, digest = excluded.digest""",
                samples.stream().map(Sample::name).toArray(String[]::new),
                samples.stream().mapToLong(Sample::sourceId).toArray(),
                samples.stream().mapToInt(Sample::place).toArray(),
                samples.stream().map(Sample::series).toArray(String[]::new),
                samples.stream().map(Sample::plannedPieces).toArray(Integer[]::new),
                samples.stream().mapToInt(Sample::count).toArray(),
                samples.stream().map(Sample::digest).toArray(String[]::new));
    }

    /** Answers the events that the caller must add to the outbox. Times are the database's, as voids' are. */
    public List<SampleClosed> close(List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        String[] closing = names.toArray(String[]::new);
        sql.update("update sample set closed_at = clock_timestamp() where name = any(?)", (Object) closing);
        return sql.list(
                VIEW + "where name = any(?) order by source_id, place",
                row -> {
                    SampleView sample = viewOf(row);
                    return new SampleClosed(
                            sample.name(),
                            sample.series(),
                            sample.place(),
                            sample.count(),
                            sample.digest(),
                            sample.unresolvedRejections(),
                            sample.voidedCount(),
                            row.instant("closed_at"),
                            row.integerOrNull("last_amendment"));
                },
                (Object) closing);
    }

    private static SampleView viewOf(Row row) {
        Sample sample = Sample.from(row);
        return new SampleView(
                sample.name(),
                sample.closed() ? SamplePhase.CLOSED : SamplePhase.OPEN,
                sample.count(),
                sample.digest(),
                sample.series(),
                sample.placeInSeries(),
                sample.plannedPieces(),
                row.integer("voided"),
                row.integer("unresolved"),
                row.instant("opened_at"),
                sample.closedAt(),
                row.integer("corrections"),
                row.integer("requests"));
    }

    private static String lockName(String name) {
        return "source " + PLACE.matcher(name).replaceFirst("");
    }

    private static Problem nameOfDeleted(String name) {
        return Problem.conflict(
                "A sample named " + name
                        + " was deleted. Its name is not used again, so that its pieces are never taken for new ones. Choose another name.");
    }

    private static Problem unknown(String name) {
        return Problem.notFound("There is no sample named " + name + ". Sending specimens to it opens it.");
    }
}
