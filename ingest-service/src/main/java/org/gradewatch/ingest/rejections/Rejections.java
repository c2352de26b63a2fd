package org.gradewatch.ingest.rejections;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** The kept rejected rows. */
@Singleton
public class Rejections {
    /** Begins the reason of a corrected row; the id of the specimen follows. */
    public static final String RESENT_AS = "Resent as ";

    private final Sql sql;

    /** A row to keep with a sample. A later specimen with the awaited id corrects it. */
    public record Kept(Sample sample, KeptRow row, @Nullable String awaitedId) {}

    public record Arrival(long sourceId, Specimen specimen, String sender) {}

    Rejections(Sql sql) {
        this.sql = sql;
    }

    /** Answers how many of the rows were new. */
    public int keep(List<Kept> rows) {
        if (rows.isEmpty()) {
            return 0;
        }
        return sql.update(
                """
                insert into rejection (source_id, place, fingerprint, awaited_id, detail)
                select * from unnest(?::bigint[], ?::int[], ?::text[], ?::text[], ?::text[]) on conflict do nothing""",
                rows.stream().mapToLong(kept -> kept.sample().sourceId()).toArray(),
                rows.stream().mapToInt(kept -> kept.sample().place()).toArray(),
                rows.stream().map(kept -> kept.row().fingerprint()).toArray(String[]::new),
                rows.stream().map(Kept::awaitedId).toArray(String[]::new),
                rows.stream().map(kept -> Json.text(kept.row())).toArray(String[]::new));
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
                    Rejection awaiting = Rejection.from(row);
                    Arrival arrival = arrivals.get(row.integer("number") - 1);
                    if (!awaiting.losesStrengthTo(arrival.specimen())) {
                        corrections.put(awaiting.id(), arrival);
                    }
                },
                sources,
                arrivals.stream().map(one -> one.specimen().specimenId()).toArray(String[]::new));
        sql.update(
                """
                update rejection
                set state = 'corrected', reason = ? || awaited_id, resolved_by = sender, resolved_at = now()
                from unnest(?::bigint[], ?::text[]) as correction (corrected, sender)
                where id = corrected and state = 'unresolved'""",
                RESENT_AS,
                corrections.keySet().stream().mapToLong(Long::longValue).toArray(),
                corrections.values().stream().map(Arrival::sender).toArray(String[]::new));
    }

    public Rejection require(Sample ofSource, long id) {
        return sql.first(
                        "select * from rejection where id = ? and source_id = ?",
                        Rejection::from,
                        id,
                        ofSource.sourceId())
                .orElseThrow(() -> Problem.notFound("There is no rejected row " + id + " here."));
    }

    /** A row that is already resolved stays as it is. */
    public void resolve(long id, Rejection.State state, String reason, String by) {
        sql.update("""
                update rejection set state = ?, reason = ?, resolved_by = ?, resolved_at = now()
                where id = ? and state = 'unresolved'""", state, reason, by, id);
    }

    List<Rejection> after(Sample sample, @Nullable String state, long id, int most) {
        return sql.list("""
                select * from rejection
                where source_id = ? and place = ? and state = coalesce(?, state) and id > ? order by id limit ?""", Rejection::from, sample.sourceId(), sample.place(), state, id, most);
    }
}
