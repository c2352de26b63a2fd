package org.gradewatch.ingest.sampling;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.api.sampling.SamplingState;
import org.gradewatch.api.sampling.SamplingSummary;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** The stored plans. Whoever changes one first takes its {@link #lock}. */
@Singleton
class SamplingPlans {
    private static final String SELECT = """
            select plan.name, plan.sample, due_on, mills, entry, closed_at is not null as closed,
                coalesce((select max(position) from specimen where (source_id, place) = (s.source_id, s.place)), 0)
                    - (select count(*) from void where (source_id, place) = (s.source_id, s.place)) as in_sample
            from sampling_plan plan left join sample s on s.name = plan.sample""";

    private final Sql sql;
    private final Clock clock;

    SamplingPlans(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    }

    void lock(String name) {
        sql.lock("sampling plan " + name);
    }

    Optional<StoredPlan> find(String name) {
        return sql.first("select entry from sampling_plan where name = ?", SamplingPlans::read, name);
    }

    StoredPlan require(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    DrawnRegister registerOf(String name) {
        return sql.first(
                        "select register from sampling_plan where name = ?",
                        row -> row.json("register", DrawnRegister.class),
                        name)
                .orElseThrow(() -> unknown(name));
    }

    /** It reads no piece's results, so it is cheap enough for the home page. */
    Page<SamplingSummary> list(ListQuery query, @Nullable String sample, @Nullable Boolean due) {
        LocalDate today = today();
        String isDue = "coalesce(not closed and due_on <= ?, false)";
        return Listing.byName(SELECT, "name")
                .where("sample = ?", sample)
                .where(
                        Boolean.FALSE.equals(due) ? "not " + isDue : isDue,
                        due == null ? null : today.plusDays(SamplingState.DUE_DAYS))
                .searching("sample")
                .sortable("name", "name")
                .sortable("due_on", "due_on")
                .page(sql, query, row -> {
                    StoredPlan plan = read(row);
                    SamplingPlanRequest asked = plan.asked();
                    Map<String, Integer> shares = plan.shares();
                    return new SamplingSummary(
                            plan.name(),
                            asked.sample(),
                            asked.grade(),
                            asked.size(),
                            asked.dueOn(),
                            SamplingState.of(row.bool("closed"), asked.dueOn(), today),
                            shares.values().stream().mapToInt(Integer::intValue).sum(),
                            plan.collectedAt(shares.keySet()),
                            row.integer("in_sample"));
                });
    }

    Page<PickList> pickLists(Mill mill, ListQuery query, @Nullable Boolean finished) {
        return Listing.byName(SELECT, "name")
                .where("? = any (mills)", mill.code())
                .where("closed = ?", finished)
                .sortable("due_on", "due_on")
                .page(sql, query, row -> pickList(mill, row));
    }

    /** The answer is the same for a plan that does not name the mill, and for one that does not exist. */
    PickList pickList(Mill mill, String plan) {
        return sql.first(
                        SELECT + " where plan.name = ? and ? = any (mills)",
                        row -> pickList(mill, row),
                        plan,
                        mill.code())
                .orElseThrow(() -> Problem.notFound("Mill " + mill.code() + " has no pick list named " + plan + "."));
    }

    void save(StoredPlan plan, DrawnRegister register) {
        sql.update(
                """
                insert into sampling_plan values (?, ?, ?::date, ?::text[], ?::json, ?::json) on conflict (name) do update
                set sample = excluded.sample, due_on = excluded.due_on, mills = excluded.mills, entry = excluded.entry,
                    register = excluded.register""",
                plan.name(),
                plan.asked().sample(),
                plan.asked().dueOn(),
                plan.shares().entrySet().stream()
                        .filter(share -> share.getValue() > 0)
                        .map(Map.Entry::getKey)
                        .toArray(String[]::new),
                Json.text(plan),
                Json.text(register));
    }

    void delete(String name) {
        sql.update("delete from sampling_plan where name = ?", name);
    }

    private static PickList pickList(Mill mill, Row row) {
        StoredPlan plan = read(row);
        SamplingPlanRequest asked = plan.asked();
        return new PickList(
                plan.name(),
                mill.code(),
                mill.name(),
                plan.species(),
                asked.grade(),
                asked.size(),
                asked.dueOn(),
                Objects.requireNonNull(plan.shares().get(mill.code())),
                plan.collectedAt(mill.code()),
                row.bool("closed"));
    }

    private static StoredPlan read(Row row) {
        return row.json("entry", StoredPlan.class);
    }

    private static Problem unknown(String name) {
        return Problem.notFound("There is no sampling plan named " + name + ".");
    }
}
