package org.gradewatch.monitoring.programs.years;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.years.PastSample;
import org.gradewatch.api.years.PastVerdict;
import org.gradewatch.api.years.YearFigures;
import org.gradewatch.events.Json;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** The stored past samples. Whatever changes them holds the program's lock. */
@Singleton
public class PastSamples {

    /** Amendments are only ever added, so their count tells whether a verdict has seen them all. */
    private static final String AMENDED_SINCE = """
            amendments <> (select count(*) from held_void where held_void.sample = any(inputs))""";

    private final Sql sql;

    /** @param judgedAgainst absent if it has no verdict */
    public record Outdated(
            String sample, LocalDate testedOn, @Nullable VersionId judgedAgainst) {}

    PastSamples(Sql sql) {
        this.sql = sql;
    }

    static String watchOf(Program program) {
        ProgramDefinition definition = program.definition();
        return definition.cell() + " " + definition.species() + " " + definition.properties();
    }

    public Optional<PastSample> find(Program program, String sample) {
        return sql.first(
                "select * from past_sample where program = ? and sample = ?",
                row -> read(program, row),
                program.name(),
                sample);
    }

    /** Without their verdicts. */
    public Page<PastSample> list(Program program, ListQuery query) {
        return Listing.byName(
                        "select program, sample, tested_on, watch, figures, obstacle, null as verdict from past_sample",
                        "sample")
                .where("program = ?", program.name())
                .sortable("tested_on", "tested_on")
                .page(sql, query, row -> read(program, row));
    }

    public int count(Program program) {
        return (int) sql.number("select count(*) from past_sample where program = ?", program.name());
    }

    /** Oldest first. */
    public List<PastVerdict> latestVerdicts(Program program, int most) {
        return sql.list(
                """
                select * from (
                  select sample, tested_on, verdict from past_sample where program = ? and watch = ? and verdict is not null
                  order by tested_on desc, sample collate "C" desc limit ?) latest
                order by tested_on, sample collate "C"
                """,
                row -> row.json("verdict", PastVerdict.class).dated(dayOf(row)),
                program.name(),
                watchOf(program),
                most);
    }

    /** A sentence for each that has no verdict. */
    public List<String> waits(Program program) {
        return sql.list("""
                select sample, watch, obstacle from past_sample
                where program = ? and (figures is null or watch <> ?) order by tested_on, sample""", row -> waiting(program, row), program.name(), watchOf(program));
    }

    public void add(Program program, String sample, LocalDate testedOn) {
        sql.update(
                "insert into past_sample (program, sample, tested_on) values (?, ?, ?)",
                program.name(),
                sample,
                testedOn);
    }

    public void redate(Program program, String sample, LocalDate testedOn) {
        sql.update(
                "update past_sample set tested_on = ? where program = ? and sample = ?",
                testedOn,
                program.name(),
                sample);
    }

    public void remove(Program program, String sample) {
        sql.update("delete from past_sample where program = ? and sample = ?", program.name(), sample);
    }

    /** Another sample of the program, past or live, with the very same pieces. */
    public Optional<String> copyOf(Program program, String sample) {
        return sql.first("""
                select copy.name from held_sample own join held_sample copy using (digest_sum)
                where own.name = ? and own.count > 0 and copy.name in (
                  select sample from past_sample where program = ? union select sample from judged_sample where program = ?)
                order by copy.name limit 1""", row -> row.text("name"), sample, program.name(), program.name());
    }

    /** Those that are closed and have no verdict on what is known now, oldest first. The program has its version. */
    public List<Outdated> outdated(Program program) {
        return sql.list(
                """
                select sample, tested_on, figures from past_sample join held_sample on name = sample
                where program = ? and closing is not null and (watch is distinct from ? or pinned is distinct from ? or
                """ + AMENDED_SINCE + ") order by tested_on, sample",
                row -> new Outdated(
                        row.text("sample"),
                        dayOf(row),
                        Optional.ofNullable(row.jsonOrNull("figures", YearFigures.class))
                                .map(YearFigures::baseline)
                                .orElse(null)),
                program.name(),
                watchOf(program),
                program.pinned().toString());
    }

    /** The programs that have this sample in their past, or in the baseline of a past verdict. */
    public List<String> programsOn(String sample) {
        return sql.list(
                "select distinct program from past_sample where sample = ? or ? = any(inputs)",
                row -> row.text("program"),
                sample,
                sample);
    }

    /** @param inputs the sample and those of its baseline, as they were read */
    public void store(Program program, List<HeldSample> inputs, PastVerdict verdict, YearFigures figures) {
        settle(program, verdict.sample(), inputs, Json.text(verdict), Json.text(figures), null);
    }

    /** @param inputs those whose amendment may remove the obstacle */
    public void storeObstacle(Program program, String sample, List<HeldSample> inputs, String obstacle) {
        settle(program, sample, inputs, null, null, obstacle);
    }

    /** Leaves the sample outdated, so that the next run tries it again. */
    public void keepTrying(Program program, String sample) {
        sql.update("update past_sample set pinned = null where program = ? and sample = ?", program.name(), sample);
    }

    private void settle(
            Program program,
            String sample,
            List<HeldSample> inputs,
            @Nullable String verdict,
            @Nullable String figures,
            @Nullable String obstacle) {
        sql.update(
                """
                update past_sample
                set watch = ?, pinned = ?, inputs = ?::text[], amendments = ?, verdict = ?::json, figures = ?::json, obstacle = ?
                where program = ? and sample = ?""",
                watchOf(program),
                program.pinned().toString(),
                inputs.stream().map(HeldSample::name).toArray(String[]::new),
                inputs.stream().mapToInt(input -> input.amendments().size()).sum(),
                verdict,
                figures,
                obstacle,
                program.name(),
                sample);
    }

    private static PastSample read(Program program, Row row) {
        LocalDate day = dayOf(row);
        YearFigures figures = row.jsonOrNull("figures", YearFigures.class);
        if (figures == null || !isCurrent(program, row)) {
            return new PastSample(row.text("sample"), day, waiting(program, row), null, null);
        }
        PastVerdict verdict = row.jsonOrNull("verdict", PastVerdict.class);
        return new PastSample(
                row.text("sample"), day, null, figures.pieceDates(), verdict == null ? null : verdict.dated(day));
    }

    private static String waiting(Program program, Row row) {
        String obstacle = row.textOrNull("obstacle");
        return "Past sample " + row.text("sample")
                + (obstacle != null && isCurrent(program, row)
                        ? " cannot be judged. " + obstacle
                        : " is judged once it is closed and has arrived whole, and the program has its baseline.");
    }

    private static boolean isCurrent(Program program, Row row) {
        return watchOf(program).equals(row.textOrNull("watch"));
    }

    private static LocalDate dayOf(Row row) {
        return LocalDate.parse(row.text("tested_on"));
    }
}
