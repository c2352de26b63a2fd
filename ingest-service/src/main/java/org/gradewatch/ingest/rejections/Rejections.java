package org.gradewatch.ingest.rejections;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionState;
import org.gradewatch.api.samples.RowsToResolve;
import org.gradewatch.events.Json;
import org.gradewatch.ingest.archive.JsonColumn;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** The kept rejected rows. */
@Singleton
public class Rejections implements PanacheRepositoryBase<StoredRejection, Long> {
    /** Begins the reason of a corrected row; the id of the specimen follows. */
    public static final String RESENT_AS = "Resent as ";

    private final Sql sql;
    private final Clock clock;
    private final Samples samples;
    private final AuditTrail trail;

    /** A row to keep with a sample. A later specimen with the awaited id corrects it. */
    public record RowToKeep(
            Sample sample, KeptRow row, @Nullable String awaitedId, String sender) {}

    /** @param byPerson a rig corrects only its own rows */
    public record Arrival(long sourceId, Specimen specimen, String sender, boolean byPerson) {}

    Rejections(Sql sql, Clock clock, Samples samples, AuditTrail trail) {
        this.samples = samples;
        this.trail = trail;
        this.clock = clock;
        this.sql = sql;
    }

    /** Answers how many of the rows were new. */
    public int keep(List<RowToKeep> rows) {
        if (rows.isEmpty()) {
            return 0;
        }
        return sql.update(
                """
                insert into rejection (source_id, place, fingerprint, awaited_id, detail, sent_by)
                select * from unnest(?::bigint[], ?::int[], ?::text[], ?::text[], ?::text[], ?::text[])
                on conflict do nothing""",
                rows.stream().mapToLong(kept -> kept.sample().sourceId()).toArray(),
                rows.stream().mapToInt(kept -> kept.sample().place()).toArray(),
                rows.stream().map(kept -> kept.row().fingerprint()).toArray(String[]::new),
                rows.stream().map(RowToKeep::awaitedId).toArray(String[]::new),
                rows.stream().map(kept -> Json.text(kept.row())).toArray(String[]::new),
                rows.stream().map(RowToKeep::sender).toArray(String[]::new));
    }

    /** A bad and a good row with one id in the same upload may be two pieces, so only earlier rejections count. */
    public void correctBy(List<Arrival> arrivals) {
        long[] sources = arrivals.stream().mapToLong(Arrival::sourceId).toArray();
        long[] distinct = Arrays.stream(sources).distinct().toArray();
        String anyAwaited =
                "select exists (select from rejection where source_id = any(?) and state = 'unresolved')::int";
        if (arrivals.isEmpty() || sql.number(anyAwaited, distinct) == 0) {
            return;
        }
        Map<Long, Arrival> corrections = new HashMap<>();
        sql.forEach(
                """
                select rejection.*, number::int
                from rejection, unnest(?::bigint[], ?::text[]) with ordinality as arrival (source, specimen_id, number)
                where source_id = source and awaited_id = specimen_id and state = 'unresolved'
                  and rejected_at <> now()""",
                row -> {
                    KeptRow awaiting = row.json("detail", KeptRow.class);
                    Arrival arrival = arrivals.get(row.integer("number") - 1);
                    boolean allowed = arrival.byPerson() || arrival.sender().equals(row.textOrNull("sent_by"));
                    if (allowed && !awaiting.losesStrengthTo(arrival.specimen())) {
                        corrections.put(row.bigint("id"), arrival);
                    }
                },
                sources,
                arrivals.stream().map(one -> one.specimen().specimenId()).toArray(String[]::new));
        sql.update(
                """
                update rejection
                set state = 'corrected', reason = ? || awaited_id, resolved_by = sender, resolved_at = ?
                from unnest(?::bigint[], ?::text[]) as correction (corrected, sender)
                where id = corrected and state = 'unresolved'""",
                RESENT_AS,
                clock.instant(),
                corrections.keySet().stream().mapToLong(Long::longValue).toArray(),
                corrections.values().stream().map(Arrival::sender).toArray(String[]::new));
    }

    /** Any row of the sample's source, since a series' row is corrected into a later sample. */
    public StoredRejection require(Sample ofSource, long id) {
        return findByIdOptional(id)
                .filter(row -> row.sourceId == ofSource.sourceId())
                .orElseThrow(() -> Problem.notFound("There is no rejected row " + id + " here."));
    }

    /** A row that is already resolved stays as it is. */
    public void resolve(StoredRejection row, RejectionState state, String reason, String by) {
        if (row.state() == RejectionState.UNRESOLVED) {
            row.state = state.name().toLowerCase(Locale.ROOT);
            row.reason = reason;
            row.resolvedBy = by;
            row.resolvedAt = clock.instant().truncatedTo(ChronoUnit.MICROS);
            trail.record(
                    by,
                    Change.of(
                                    "rejection." + row.state,
                                    "samples",
                                    samples.at(row.sourceId, row.place).name(),
                                    "rejections",
                                    row.id)
                            .because(reason)
                            .from(row.view().sent())
                            .to(Map.of("state", state)));
        }
    }

    /** The rows that a person chose, all unresolved and all of this sample, or a refusal. */
    public List<StoredRejection> chosen(Sample sample, RowsToResolve choice) {
        List<StoredRejection> open = list(
                "sourceId = ?1 and place = ?2 and state = 'unresolved' order by id", sample.sourceId(), sample.place());
        Integer all = choice.all();
        Set<Long> ids = new HashSet<>(Objects.requireNonNullElse(choice.ids(), List.<Long>of()));
        if ((all == null) == ids.isEmpty()) {
            throw Problem.invalid("ids", "Choose some rows, or all of them, but not both.");
        }
        if (all != null) {
            if (all != open.size()) {
                throw Problem.conflict(
                        "There are now " + open.size() + " unresolved rows, and not " + all + ". Look at them again.");
            }
            return open;
        }
        List<StoredRejection> chosen =
                open.stream().filter(row -> ids.contains(row.id)).toList();
        if (chosen.size() != ids.size()) {
            throw Problem.conflict(
                    (ids.size() - chosen.size()) + " of the chosen rows are resolved already, or not of sample "
                            + sample.name() + ". Nothing was changed.");
        }
        return chosen;
    }

    Page<Rejection> page(Sample sample, ListQuery query, @Nullable RejectionState state) {
        String specimenId = JsonColumn.value("detail", "specimen_id");
        Page<Long> ids = Listing.oldestFirst("select * from rejection", "id")
                .where("source_id = ?", sample.sourceId())
                .where("place = ?", sample.place())
                .where("state = ?", state)
                .searching(specimenId, JsonColumn.value("detail", "problems", "0", "message"), "reason")
                .sortable("row", JsonColumn.value("detail", "row") + "::int")
                .sortable("specimen_id", specimenId)
                .sortable("rejected_at", "rejected_at")
                .page(sql, query, row -> row.bigint("id"));
        Map<Long, Rejection> found =
                list("id in ?1", ids.items()).stream().collect(Collectors.toMap(row -> row.id, StoredRejection::view));
        return ids.map(id -> Objects.requireNonNull(found.get(id)));
    }
}
