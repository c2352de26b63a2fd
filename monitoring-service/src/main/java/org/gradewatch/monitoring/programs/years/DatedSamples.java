package org.gradewatch.monitoring.programs.years;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.api.years.DatedSample;
import org.gradewatch.api.years.YearFigures;
import org.gradewatch.events.Json;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.d1990.stages.Stages;
import org.jspecify.annotations.Nullable;

/** A program's judged samples in order of date. Of one day, past ones come first, and live ones as they were judged. */
@Singleton
public class DatedSamples {

    /** A verdict that has no figures yet is read whole, and dated by its judging. */
    private static final String LIVE = """
            select judged.sample, judgement.id, false as past, figures, case when figures is null then body end as body,
              coalesce(tested_on, ((body ->> 'judged_at')::timestamptz at time zone 'UTC')::date) as tested_on,
              exists (select from judgement_void where judgement_void.judgement = judgement.id) as affected
            from judged_sample judged
            join judgement on judgement.id = judged.judgement and kind = 'verdict'
            left join verdict_figures on verdict_figures.judgement = judgement.id
            where judged.program = ?
            """;

    private static final String BOTH = "with dated as (" + LIVE + """
            union all
            select sample, 0, true, figures, null, tested_on, false from past_sample
            where program = ? and watch = ? and figures is not null)
            """;

    private final Sql sql;

    DatedSamples(Sql sql) {
        this.sql = sql;
    }

    /**
     * Oldest first.
     *
     * @param through a live sample; if given, only what precedes it both by date and in the judging
     */
    public List<DatedSample> latest(Program program, @Nullable String through, boolean withPast, int most) {
        return sql.list(
                BOTH + """
                select * from (
                  select * from dated
                  where (? or not past) and not exists (
                    select from dated own where own.sample = ? and (dated.id > own.id or dated.tested_on > own.tested_on))
                  order by tested_on desc, id desc, sample collate "C" desc limit ?) latest
                order by tested_on, id, sample collate "C"
                """,
                DatedSamples::read,
                program.name(),
                program.name(),
                PastSamples.watchOf(program),
                withPast,
                Objects.requireNonNullElse(through, ""),
                most);
    }

    /** The samples whose verdicts were stored without figures, the latest first. */
    public List<String> uncharted(Program program) {
        return sql.list(
                "select sample from (" + LIVE + ") live where figures is null order by id desc",
                row -> row.text("sample"),
                program.name());
    }

    /** For a sample that has a verdict. It is dated by its pieces, or else by its closing. */
    public void store(Program program, HeldSample sample, YearFigures figures) {
        LocalDate day = figures.pieceDates() != null
                ? figures.pieceDates().middle()
                : Stages.dayOf(Objects.requireNonNull(sample.closing()).closedAt());
        sql.update(
                "insert into verdict_figures select judgement, ?, ?::json from judged_sample where program = ? and sample = ?",
                day,
                Json.text(figures),
                program.name(),
                sample.name());
    }

    private static DatedSample read(Row row) {
        Verdict whole = row.jsonOrNull("body", Verdict.class);
        return new DatedSample(
                row.text("sample"),
                LocalDate.parse(row.text("tested_on")),
                row.bool("past"),
                row.bool("affected"),
                whole == null
                        ? row.json("figures", YearFigures.class)
                        : YearFigures.of(whole.baseline(), whole.sound(), whole.results(), null, null));
    }
}
