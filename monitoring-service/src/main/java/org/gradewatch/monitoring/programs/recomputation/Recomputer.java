package org.gradewatch.monitoring.programs.recomputation;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.Recomputation;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.groups.ApprovedTables;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.PastStates;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.evaluations.EvaluationTrials;
import org.gradewatch.monitoring.programs.judgements.AsJudged;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.judgements.Release;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.monitoring.programs.reassessments.ReassessmentTrials;
import org.gradewatch.monitoring.programs.verdicts.SampleTrials;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.working.Diagnostic;

/** Judges again, by today's rules, the pieces that a stored judgement used and the program as it then stood. */
@Singleton
public class Recomputer {
    private final HeldSamples samples;
    private final HeldVersions versions;
    private final Judgements judgements;
    private final PastStates pastStates;
    private final SampleTrials sampleTrials;
    private final EvaluationTrials evaluationTrials;
    private final ReassessmentTrials reassessmentTrials;
    private final Release release;
    private final ApprovedTables approved;

    Recomputer(
            HeldSamples samples,
            HeldVersions versions,
            Judgements judgements,
            PastStates pastStates,
            SampleTrials sampleTrials,
            EvaluationTrials evaluationTrials,
            ReassessmentTrials reassessmentTrials,
            Release release,
            ApprovedTables approved) {
        this.approved = approved;
        this.samples = samples;
        this.versions = versions;
        this.judgements = judgements;
        this.pastStates = pastStates;
        this.sampleTrials = sampleTrials;
        this.evaluationTrials = evaluationTrials;
        this.reassessmentTrials = reassessmentTrials;
        this.release = release;
    }

    public Recomputation of(Program today, Verdict stored) {
        Program program = pastStates.whenJudging(today, stored.judgedAt());
        Set<String> leftOut = judgements.leftOutOf(program, stored.sample());
        HeldSample sample = AsJudged.sample(samples.find(stored.sample()).orElseThrow(), leftOut);
        Trial trial = sampleTrials.of(
                program,
                AsJudged.version(versions.get(program.pinned()), leftOut)
                        .under(judgements
                                .approvalOf(program, stored.sample())
                                .map(approved::get)
                                .orElse(null)),
                sample);
        for (Diagnostic check : stored.diagnostics()) {
            // The order of arrival cannot be worked out again.
            if (check.name().equals(Soundness.JUDGED_IN_TURN)) {
                trial = trial.with(Diagnostic.failed(check.name(), check.clause(), check.message()));
            }
        }
        boolean movedNothing =
                stored.byAdviceAlone() || stored.outcome().equals(Decision.typeOf(StageEvent.SampleRecorded.class));
        var command = new Command.JudgeSample(trial.finding(List.of(stored.sample())), null);
        var cell = new CellResult(
                stored.grade(), stored.size(), stored.results(), List.of(), null, null, List.of(), stored.oneSample());
        return JudgementDifferences.of(
                new JudgementDifferences.Found(stored.outcome(), List.of(cell), stored.diagnostics()),
                stored.softwareVersion() == null,
                found(
                        movedNothing
                                ? stored.outcome()
                                : Decision.on(program, command, stored.judgedAt())
                                        .outcome(),
                        trial),
                release.version());
    }

    /** @param index among the program's evaluations or reassessments, from 0 */
    public Recomputation of(Program today, Judgements.Kind kind, int index, Assessment stored) {
        Program program = pastStates.whenJudging(today, stored.judgedAt());
        Set<String> leftOut = judgements.leftOutOf(program, kind, index);
        HeldVersion version = AsJudged.version(versions.get(program.pinned()), leftOut)
                .under(judgements
                        .approvalOf(program, kind, index)
                        .map(approved::get)
                        .orElse(null));
        VersionId offered = stored.offered() != null ? stored.offered() : stored.revisedTo();
        Trial trial;
        Command command;
        if (offered == null) {
            trial = evaluationTrials.of(
                    program,
                    version,
                    stored.samples().stream()
                            .map(name -> AsJudged.sample(samples.find(name).orElseThrow(), leftOut))
                            .toList());
            command = trial.evaluation(stored.samples());
        } else {
            trial = reassessmentTrials.of(
                    program,
                    version,
                    AsJudged.version(versions.get(offered), leftOut),
                    stored.cells().stream().map(CellResult::cell).toList());
            command = new Command.Reassess(offered, null, List.of(), trial.finding(stored.samples()));
        }
        return JudgementDifferences.of(
                new JudgementDifferences.Found(stored.outcome(), stored.cells(), stored.diagnostics()),
                stored.softwareVersion() == null,
                found(Decision.on(program, command, stored.judgedAt()).outcome(), trial),
                release.version());
    }

    private static JudgementDifferences.Found found(String outcome, Trial trial) {
        return new JudgementDifferences.Found(outcome, trial.cells(), trial.soundness());
    }
}
