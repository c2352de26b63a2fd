package org.gradewatch.monitoring.programs.results;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.CheckWaiver;
import org.gradewatch.events.Json;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.signoffs.SignOffs;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.VersionId;

/** A program's evaluations and reassessments, with who made each, what became of it and who signed it off. */
@Singleton
public class StageResults {
    private final Sql sql;
    private final Judgements judgements;
    private final HeldVersions versions;
    private final HeldMoves moves;
    private final SignOffs signOffs;

    StageResults(Sql sql, Judgements judgements, HeldVersions versions, HeldMoves moves, SignOffs signOffs) {
        this.sql = sql;
        this.judgements = judgements;
        this.versions = versions;
        this.moves = moves;
        this.signOffs = signOffs;
    }

    /** Oldest first. */
    public List<Assessment> of(Program program, SignOffSubject.Kind kind) {
        List<Assessment> all = new ArrayList<>();
        for (Assessment judged : judgements.assessments(
                program,
                kind == SignOffSubject.Kind.EVALUATION ? Judgements.Kind.EVALUATION : Judgements.Kind.REASSESSMENT)) {
            var subject = new SignOffSubject(kind, program.name(), all.size() + 1);
            Assessment.Effect effect = moves.effectOf(subject)
                    .orElseGet(() -> moved(program, judged) ? Assessment.Effect.APPLIED : Assessment.Effect.NONE);
            all.add(judged.with(effect, makers(program, judged), signOffs.of(subject)));
        }
        return all;
    }

    private boolean moved(Program program, Assessment judged) {
        return judged.stageAfter() != judged.stageBefore()
                || judged.revisedTo() != null
                || !signers(program, StageEvent.EvaluationPassed.class, "{details,finding,samples}", judged)
                        .isEmpty();
    }

    private List<String> makers(Program program, Assessment judged) {
        VersionId offered = judged.offered();
        Stream<String> first = offered == null
                ? signers(program, StageEvent.EvaluationSubmitted.class, "{details,samples}", judged).stream()
                : versions.event(offered).map(VersionPublished::publishedBy).stream();
        return Stream.concat(first, judged.waivers().stream().map(CheckWaiver::waivedBy))
                .distinct()
                .toList();
    }

    /** The name under each entry of this type that tells of the result's samples; blank for one that has none. */
    private List<String> signers(Program program, Class<?> type, String samplesPath, Assessment judged) {
        return sql.list(
                """
                select coalesce(entry ->> 'by', '') as signer from history
                where program = ? and entry ->> 'type' = ? and (entry #> ?::text[])::jsonb = ?::jsonb order by number""",
                row -> row.text("signer"),
                program.name(),
                Decision.typeOf(type),
                samplesPath,
                Json.text(judged.samples()));
    }
}
