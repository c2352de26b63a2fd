package org.gradewatch.monitoring.programs;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.jspecify.annotations.Nullable;

/** The stored programs. Whatever changes a program {@linkplain #lock locks} it first. */
@Singleton
public class Programs {
    private final Sql sql;
    private final PastStates pastStates;

    Programs(Sql sql, PastStates pastStates) {
        this.sql = sql;
        this.pastStates = pastStates;
    }

    /** Holds off every other change to the program, on any replica, until the transaction ends. */
    public Optional<Program> lockIfPresent(String name) {
        sql.lock("program " + name);
        return find(name);
    }

    public Program lock(String name) {
        return lockIfPresent(name).orElseThrow(() -> unknown(name));
    }

    public Program get(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    /** Begins a transaction in which every later read sees the same moment. It waits for no lock. */
    public Program snapshot(String name) {
        sql.update("set transaction isolation level repeatable read");
        return get(name);
    }

    public List<Program> after(String name, int most) {
        return sql
                .list("select * from program where name > ? order by name limit ?", Programs::program, name, most)
                .stream()
                .map(pastStates::withTrackRecord)
                .toList();
    }

    public List<Program> all() {
        return after("", Integer.MAX_VALUE);
    }

    /** Makes the program, or starts one over that is not under way. */
    public Program setUp(String name, ProgramDefinition definition, Instant now) {
        sql.update(
                """
                insert into program (name, definition, set_up_at, subject, state, study, series, stage, under_way, next_place)
                values (?, ?::json, ?, ?, ?::json, ?, ?, ?, false, ?)
                on conflict (name) do update set
                  definition = excluded.definition, set_up_at = excluded.set_up_at, subject = excluded.subject,
                  state = excluded.state, study = excluded.study, series = excluded.series,
                  next_place = excluded.next_place, fault = null""",
                name,
                Json.text(definition),
                now,
                definition.cell().toString(),
                Json.text(ProgramState.NEW),
                definition.study(),
                definition.series(),
                ProgramState.NEW.stage(),
                definition.startingPlace());
        return get(name);
    }

    public void saveState(Program program) {
        ProgramState state = program.state();
        sql.update(
                "update program set state = ?::json, subject = ?, study = ?, stage = ?, under_way = ? where name = ?",
                Json.text(state),
                program.subject(),
                program.study(),
                state.stage(),
                state.underWay(),
                program.name());
    }

    public void saveFault(Program program, @Nullable String fault) {
        sql.update("update program set fault = ? where name = ?", fault, program.name());
    }

    public void countVerdict(Program program, LatestVerdict latest) {
        sql.update(
                "update program set verdict_count = verdict_count + 1, latest = ?::json where name = ?",
                Json.text(latest),
                program.name());
    }

    public void passPlace(Program program) {
        sql.update("update program set next_place = ? where name = ?", program.nextPlace() + 1, program.name());
    }

    /** The programs that are to judge any of these samples, or the samples of these series, in Stage 1. */
    public List<String> expecting(List<String> samples, List<String> series) {
        return sql.list("""
                select name from program where series = any(?)
                union select program from queued_sample where sample = any(?)""", row -> row.text("name"), series.toArray(String[]::new), samples.toArray(String[]::new));
    }

    /** The programs that may need this sample for a baseline, an evaluation or a reassessment. */
    public List<String> buildingOn(String sample) {
        return sql.list("""
                select name from program
                where stage in ('evaluation', 'reassessment') or (not under_way and exists (
                  select from held_version where held_version.study = program.study and ? = any(samples)))""", row -> row.text("name"), sample);
    }

    public List<String> awaitingVersionOf(String study) {
        return sql.list(
                "select name from program where stage = 'reassessment' or (not under_way and study = ?)",
                row -> row.text("name"),
                study);
    }

    private Optional<Program> find(String name) {
        return sql.first("select * from program where name = ?", Programs::program, name)
                .map(pastStates::withTrackRecord);
    }

    private static Problem unknown(String name) {
        return Problem.notFound("There is no program " + name + ".");
    }

    private static Program program(Row row) {
        return new Program(
                row.text("name"),
                row.json("definition", ProgramDefinition.class),
                row.instant("set_up_at"),
                row.text("subject"),
                row.json("state", ProgramState.class),
                row.integer("next_place"),
                row.integer("verdict_count"),
                row.jsonOrNull("latest", LatestVerdict.class),
                row.textOrNull("fault"));
    }
}
