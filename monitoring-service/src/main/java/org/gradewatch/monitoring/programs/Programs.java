package org.gradewatch.monitoring.programs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.Retirement;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.Stage;
import org.jspecify.annotations.Nullable;

/** The stored programs. Whatever changes a program {@linkplain #lock locks} it first. */
@Singleton
@Transactional
public class Programs {
    private final Sql sql;
    private final PastStates pastStates;
    private final ProgramRows rows;

    Programs(Sql sql, PastStates pastStates, ProgramRows rows) {
        this.rows = rows;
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

    public Page<Program> list(ListQuery query, @Nullable Stage stage) {
        return Listing.byName("select * from program", "name")
                .where("retirement is null and stage = ?", stage)
                .searching("subject", "study", "series")
                .sortable("name", "name")
                .sortable(
                        "stage",
                        "array_position(array['monitoring', 'confirming', 'evaluation', 'reassessment'], stage)")
                .sortable("verdict_count", "verdict_count")
                .sortable("due_on", "case when retirement is null then state -> 'clock' ->> 'runs_from' end")
                .page(sql, query, row -> row.text("name"))
                .map(this::get);
    }

    public List<Program> all() {
        return rows.readAll().stream().map(pastStates::withTrackRecord).toList();
    }

    /** All but the retired. */
    public List<Program> active() {
        return all().stream().filter(program -> !program.retired()).toList();
    }

    /** Makes the program, or starts one over that is {@linkplain Program#changeable changeable}. */
    public Program setUp(String name, ProgramDefinition definition, Instant now) {
        var fresh = new Program(
                name,
                definition,
                now,
                definition.cell().toString(),
                ProgramState.NEW,
                definition.startingPlace(),
                0,
                null,
                null,
                null);
        rows.change(name, row -> row.startOver(fresh));
        return get(name);
    }

    public void saveState(Program program) {
        rows.change(program.name(), row -> row.takeStateOf(program));
    }

    public void retire(Program program, Retirement retirement) {
        rows.change(program.name(), row -> row.retirement = Json.text(retirement));
    }

    public void saveFault(Program program, @Nullable String fault) {
        rows.change(program.name(), row -> row.fault = fault);
    }

    public void countVerdict(Program program, LatestVerdict latest) {
        rows.change(program.name(), row -> {
            row.verdictCount++;
            row.latest = Json.text(latest);
        });
    }

    public void passPlace(Program program) {
        rows.change(program.name(), row -> row.nextPlace = program.nextPlace() + 1);
    }

    /** The programs that are to judge any of these samples, or the samples of these series, in Stage 1. */
    public List<String> expecting(List<String> samples, List<String> series) {
        return sql.list("""
                select name from program where series = any(?) and retirement is null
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
        return rows.read(name).map(pastStates::withTrackRecord);
    }

    private static Problem unknown(String name) {
        return Problem.notFound("There is no program " + name + ".");
    }
}
