package org.gradewatch.monitoring.programs.evaluations;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.SideAlerts;
import org.gradewatch.monitoring.programs.judgements.JudgedInputs;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.judgements.Release;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.monitoring.programs.results.ResultJournal;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.Response;

/** Judges the samples that were submitted in Stage 2. */
@Singleton
public class Evaluator {
    private final HeldSamples samples;
    private final EvaluationTrials trials;
    private final ProgramBaselines baselines;
    private final Judgements judgements;
    private final ResultJournal journal;
    private final ProgramAlerts alerts;
    private final Release release;
    private final ProgramRoom room;

    Evaluator(
            HeldSamples samples,
            EvaluationTrials trials,
            ProgramBaselines baselines,
            Judgements judgements,
            ResultJournal journal,
            ProgramAlerts alerts,
            Release release,
            ProgramRoom room) {
        this.samples = samples;
        this.trials = trials;
        this.baselines = baselines;
        this.judgements = judgements;
        this.journal = journal;
        this.alerts = alerts;
        this.release = release;
        this.room = room;
    }

    /** Judges the submitted samples once all are closed and whole, and answers whether it did. */
    public boolean evaluate(Program program, Instant now) {
        List<String> names = program.state().submitted();
        List<HeldSample> submitted = names.stream()
                .flatMap(name -> samples.find(name).stream())
                .filter(HeldSample::complete)
                .toList();
        if (names.isEmpty() || submitted.size() < names.size()) {
            return false;
        }
        Response response = Objects.requireNonNull(program.state().response());
        HeldVersion version = baselines.pinnedVersion(program);
        if (!room.admits(program, version, submitted, now)) {
            return false;
        }
        Trial trial = trials.of(program, version, submitted);
        Command.JudgeEvaluation command = trial.evaluation(names);
        Decision decision = Decision.on(program, command, now);

        JudgedInputs inputs = JudgedInputs.of(version, submitted, response.cells());
        var evaluation = new Assessment(
                names,
                version.id().study(),
                version.id().version(),
                now,
                program.state().stage(),
                decision.stageAfter(),
                decision.outcome(),
                command.finding().low(),
                trial.cells(),
                null,
                null,
                List.of(),
                trial.diagnostics(inputs),
                false,
                List.of(),
                List.of(),
                release.version());
        judgements.addEvaluation(program, evaluation, inputs);
        journal.enter(decision, Signature.AUTOMATIC, new Grounds(trial.cells(), trial.soundness(), List.of()));
        SideAlerts.otherSpeciesLow(program, names, trial.soundness(), now).ifPresent(alerts::raise);
        return true;
    }
}
