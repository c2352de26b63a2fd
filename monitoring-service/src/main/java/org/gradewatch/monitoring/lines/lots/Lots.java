package org.gradewatch.monitoring.lines.lots;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.Disposition;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.api.composite.LotResult;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.LotCheck;
import org.jspecify.annotations.Nullable;

/** The stored lots. Their order is that in which ingest closed their samples, whatever order they arrived in. */
@Singleton
public class Lots {
    private static final String ALL = """
            select line, id, sample, closed_at, place, position, outcome, result, disposition,
              array_to_json(evaluated_for) as evaluated_for,
              (select coalesce(json_agg(event order by specimen_id), '[]') from production_void voided
               where voided.line = checked.line and voided.lot = checked.id) as voids
            from (select * from production_lot where not withdrawn) checked""";
    private static final String SELECT = ALL + " where line = ? ";
    private static final String IN_ORDER = "(closed_at, place, sample, position)";
    private static final String AWAITING = "outcome <> 'in_control' and disposition is null";

    private final Sql sql;

    Lots(Sql sql) {
        this.sql = sql;
    }

    void add(String line, LotChecker.Checked lot, int place, int position) {
        LotResult result = lot.result();
        sql.update(
                """
                insert into production_lot
                  (line, id, sample, closed_at, place, position, outcome, result, specimen_ids, charted)
                values (?, ?, ?, ?, ?, ?, ?, ?::json, ?::text[], ?::text[])""",
                line,
                lot.id(),
                result.sample(),
                result.closedAt(),
                place,
                position,
                result.outcome(),
                Json.text(result),
                lot.specimenIds().toArray(String[]::new),
                result.points().stream().map(point -> point.key().key()).toArray(String[]::new));
    }

    Optional<Lot> find(String line, String id) {
        return sql.first(SELECT + "and id = ?", Lots::lot, line, id);
    }

    /** Unless the query sorts them, newest first, and a page goes on from the id of the last lot before it. */
    Page<Lot> page(String line, boolean awaitingOnly, LotCheck.@Nullable Outcome outcome, ListQuery query) {
        Listing listing = Listing.oldestFirst(ALL + (awaitingOnly ? " where " + AWAITING : ""), "id")
                .where("line = ?", line)
                .where("outcome = ?", outcome)
                .searching("result ->> 'lot'", "sample", "disposition ->> 'reason'")
                .sortable("closed_at", IN_ORDER)
                .sortable("lot", "result ->> 'lot'")
                .sortable("outcome", "outcome");
        if (query.sort() != null) {
            return listing.page(sql, query, Lots::lot);
        }
        Page<Lot> page = listing.where(
                        IN_ORDER + " < (select closed_at, place, sample, position from production_lot"
                                + " where line = listed.line and id = ?)",
                        query.after())
                .page(sql, new ListQuery(query.q(), "-closed_at", null, query.limit()), Lots::lot);
        return page.next() == null
                ? page
                : new Page<>(page.items(), page.items().get(query.size() - 1).id());
    }

    /** Those with results that no cumulative evaluation has used yet, oldest first. */
    public List<Lot> ofPeriod(String line) {
        return sql.list(SELECT + "and in_period order by closed_at, place, sample, position", Lots::lot, line);
    }

    List<Lot> inEvaluation(String line, int evaluation) {
        return sql.list(SELECT + "and ? = any (evaluations)", Lots::lot, line, evaluation);
    }

    /** How many of the lots held to the line's version had results for each property. */
    public Map<String, Integer> testedFor(Line line) {
        return sql
                .list("""
                select key, count(*)::int as lots from production_lot, unnest(charted) key
                where line = ? and (result ->> 'version')::int = ? and not withdrawn group by key""", row -> Map.entry(row.text("key"), row.integer("lots")), line.name(), line.version())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public long count(String line) {
        return sql.number("select count(*) from production_lot where line = ? and not withdrawn", line);
    }

    public long awaitingDecision(String line) {
        return sql.number("select count(*) from production_lot where line = ? and not withdrawn and " + AWAITING, line);
    }

    void decide(String line, String id, Disposition disposition) {
        sql.update(
                "update production_lot set disposition = ?::json where line = ? and id = ?",
                Json.text(disposition),
                line,
                id);
    }

    /** A lot stays in the period while it has results for a property that was not concluded. */
    public void markEvaluated(String line, int evaluation, Collection<CompositeProperty> concluded) {
        sql.update(
                """
                update production_lot set
                  evaluated_for = array(select distinct unnest(evaluated_for || keys) order by 1),
                  evaluations = evaluations || ?::int,
                  in_period = not charted <@ (evaluated_for || keys)
                from (select ?::text[] as keys) concluded where line = ? and in_period and not withdrawn""", evaluation, concluded.stream().map(CompositeProperty::key).toArray(String[]::new), line);
    }

    public void endPeriod(String line) {
        sql.update("update production_lot set in_period = false where line = ? and in_period", line);
    }

    private static Lot lot(Row row) {
        List<Amendment> voids = List.of(row.json("voids", Amendment[].class));
        return new Lot(
                row.text("id"),
                row.json("result", LotResult.class),
                row.jsonOrNull("disposition", Disposition.class),
                !voids.isEmpty(),
                voids,
                List.of(row.json("evaluated_for", CompositeProperty[].class)),
                List.of());
    }
}
