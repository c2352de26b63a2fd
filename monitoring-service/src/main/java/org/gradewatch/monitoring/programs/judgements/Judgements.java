package org.gradewatch.monitoring.programs.judgements;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.ApprovedTable;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.CheckWaiver;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.SpecimenRef;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.jspecify.annotations.Nullable;

/** The stored verdicts, evaluations and reassessments of every program. */
@Singleton
public class Judgements {
    private static final String SELECT = """
            select id, program, kind, body,
              (select coalesce(json_agg(event order by sample, specimen_id), '[]') from judgement_void where judgement = id) as voids,
              (select coalesce(json_agg(waiver order by name), '[]') from judgement_waiver where judgement = id) as waivers
            from judgement
            """;

    private static final String USED =
            "(select program, sample, judgement from judged_sample union all select program, sample, null from past_sample) used";

    private final Sql sql;

    /** The kinds of {@link Assessment}, and the verdict. */
    public enum Kind {
        VERDICT,
        EVALUATION,
        REASSESSMENT
    }

    Judgements(Sql sql) {
        this.sql = sql;
    }

    public void add(Program program, Verdict verdict, JudgedInputs inputs) {
        useUp(program, List.of(verdict.sample()), insert(program, Kind.VERDICT, verdict, inputs));
    }

    public void addEvaluation(Program program, Assessment evaluation, JudgedInputs inputs) {
        useUp(program, evaluation.samples(), insert(program, Kind.EVALUATION, evaluation, inputs));
    }

    public void addReassessment(Program program, Assessment reassessment, JudgedInputs inputs) {
        insert(program, Kind.REASSESSMENT, reassessment, inputs);
    }

    /** By a verdict or by an evaluation, or as a past sample. */
    public boolean hasJudged(Program program, String sample) {
        return sql.number("select count(*) from " + USED + " where program = ? and sample = ?", program.name(), sample)
                > 0;
    }

    public void addWaiver(Program program, String sample, CheckWaiver waiver) {
        sql.update(
                "insert into judgement_waiver select judgement, ?, ?::json from judged_sample where program = ? and sample = ?",
                waiver.name(),
                Json.text(waiver),
                program.name(),
                sample);
    }

    /** A reassessment uses up no sample, and only the latest can be waived. */
    public void addReassessmentWaiver(Program program, CheckWaiver waiver) {
        sql.update(
                "insert into judgement_waiver select max(id), ?, ?::json from judgement where program = ? and kind = ?",
                waiver.name(),
                Json.text(waiver),
                program.name(),
                Kind.REASSESSMENT);
    }

    /** A sample with the very same pieces that the program judged before this one. */
    public Optional<String> judgedCopyOf(Program program, String sample) {
        return sql.first("""
                select judged.sample from judged_sample judged
                join held_sample copy on copy.name = judged.sample
                join held_sample own on own.name = ? and own.digest_sum = copy.digest_sum
                left join judged_sample since on since.program = judged.program and since.sample = own.name
                where judged.program = ? and (since.judgement is null or judged.judgement < since.judgement)
                order by judged.judgement limit 1""", row -> row.text("sample"), sample, program.name());
    }

    /** The {@linkplain SpecimenRef#key keys} of the specimens that a verdict left out. */
    public Set<String> leftOutOf(Program program, String sample) {
        return Set.copyOf(sql.list(
                "select unnest(left_out) as key from judgement where id = (select judgement from judged_sample where program = ? and sample = ?)",
                row -> row.text("key"),
                program.name(),
                sample));
    }

    /** As for a verdict. The index is that in {@link #assessments}. */
    public Set<String> leftOutOf(Program program, Kind kind, int index) {
        return Set.copyOf(sql.list(
                "select unnest(left_out) as key from (select left_out from judgement where program = ? and kind = ? order by id offset ? limit 1) one",
                row -> row.text("key"),
                program.name(),
                kind,
                index));
    }

    /** The id of the approved values that were in force for a verdict. */
    public Optional<Long> approvalOf(Program program, String sample) {
        return sql.first(
                "select approved_table from judgement where approved_table is not null and id = (select judgement from judged_sample where program = ? and sample = ?)",
                row -> row.bigint("approved_table"),
                program.name(),
                sample);
    }

    public Optional<Long> approvalOf(Program program, Kind kind, int index) {
        return sql.first(
                "select * from (select approved_table from judgement where program = ? and kind = ? order by id offset ? limit 1) one where approved_table is not null",
                row -> row.bigint("approved_table"),
                program.name(),
                kind,
                index);
    }

    /**
     * Marks the judgements of that cell in which the specimen counted if it no longer does, or the reverse, and drops
     * the marks of its earlier amendments. Through the size model, the baseline's other sizes counted too. Answers how
     * many are newly marked.
     *
     * @param isCorrection whether the specimen was added after its sample closed
     */
    public int markAffected(Program program, Amendment last, GradeSize cell, boolean isCorrection) {
        var piece = new SpecimenRef(last.sample(), last.specimenId());
        sql.update("""
                delete from judgement_void where sample = ? and specimen_id = ? and sequence <> ?
                  and judgement in (select id from judgement where program = ?)""", last.sample(), last.specimenId(), last.turn(), program.name());
        return sql.update(
                """
                insert into judgement_void
                select id, ?, ?, ?::json, ? from judgement
                where program = ? and ? = any(inputs)
                  and (? = any(cells) or (? and exists (
                    select from held_version pinned where ? = any(pinned.samples)
                      and pinned.study = body ->> 'study' and pinned.version = (body ->> 'version')::int)))
                  and (? <> all(left_out) and (not ? or ? = any(left_out))) = ?
                on conflict do nothing""",
                last.sample(),
                last.specimenId(),
                Json.text(last),
                last.turn(),
                program.name(),
                last.sample(),
                cell.toString(),
                program.definition().untested() == UntestedCell.SIZE_MODEL
                        && cell.grade().equals(program.definition().grade()),
                last.sample(),
                piece.key(),
                isCorrection,
                piece.keyAsCorrection(),
                last.voids());
    }

    public Verdict requireVerdict(Program program, String sample) {
        return sql.first(
                        SELECT
                                + "where kind = 'verdict' and id = (select judgement from judged_sample where program = ? and sample = ?)",
                        Judgements::verdict,
                        program.name(),
                        sample)
                .orElseThrow(() -> Problem.notFound(
                        "The program " + program.name() + " has no verdict on a sample " + sample + "."));
    }

    /** Oldest first. */
    public List<Verdict> latestVerdicts(Program program, int most) {
        return sql.list(
                "select * from (" + SELECT
                        + "where program = ? and kind = 'verdict' order by id desc limit ?) latest order by id",
                Judgements::verdict,
                program.name(),
                most);
    }

    /** The last verdict that raised or confirmed a shift. */
    public Optional<Verdict> latestRaising(Program program) {
        return sql.first(SELECT + """
                where program = ? and kind = 'verdict'
                  and body ->> 'outcome' in ('action_level_reached', 'evaluation_required') order by id desc limit 1""", Judgements::verdict, program.name());
    }

    /** @param low whether a property reached the action level; absent for all */
    public Page<Verdict> verdicts(Program program, @Nullable Boolean low, ListQuery query) {
        return Listing.oldestFirst(SELECT + "where kind = 'verdict'", "id")
                .where("program = ?", program.name())
                .where("(json_array_length(body -> 'low') > 0) = ?", low)
                .searching("body ->> 'sample'")
                .sortable("judged_at", "id")
                .sortable("outcome", "body ->> 'outcome'")
                .sortable("pieces", "(body #>> '{new_make_up,pieces}')::int")
                .page(sql, query, Judgements::verdict);
    }

    public Page<String> usedSamples(Program program, ListQuery query) {
        return Listing.byName("select * from " + USED, "sample")
                .where("program = ?", program.name())
                .sortable("judged_at", "judgement")
                .page(sql, query, row -> row.text("sample"));
    }

    /** Oldest first. */
    public List<Assessment> assessments(Program program, Kind kind) {
        return sql.list(
                SELECT + "where program = ? and kind = ? order by id",
                row -> remarks(row).on(row.json("body", Assessment.class)),
                program.name(),
                kind);
    }

    private long insert(Program program, Kind kind, Object body, JudgedInputs inputs) {
        return sql.number(
                """
                insert into judgement (program, kind, inputs, cells, left_out, body, approved_table)
                values (?, ?, ?::text[], ?::text[], ?::text[], ?::json, ?::bigint) returning id""",
                program.name(),
                kind,
                inputs.sampleNames(),
                inputs.cellNames(),
                inputs.leftOutKeys(),
                Json.text(body),
                Optional.ofNullable(inputs.baseline().approved())
                        .map(ApprovedTable::id)
                        .orElse(null));
    }

    private void useUp(Program program, List<String> samples, long judgement) {
        sql.update(
                "insert into judged_sample select ?, unnest(?::text[]), ?",
                program.name(),
                samples.toArray(String[]::new),
                judgement);
    }

    private static Verdict verdict(Row row) {
        return remarks(row).on(row.json("body", Verdict.class));
    }

    private static Remarks remarks(Row row) {
        return new Remarks(
                List.of(row.json("voids", Amendment[].class)), List.of(row.json("waivers", CheckWaiver[].class)));
    }
}
