package org.gradewatch.monitoring.programs.actions;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gradewatch.api.programs.CheckWaiver;
import org.gradewatch.api.programs.Judged;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.baselines.ValueChanges;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.results.ResultJournal;
import org.gradewatch.monitoring.programs.verdicts.SampleSubmissions;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** Puts an engineer's command to the stages, checks what they decided against the stored data, and enters it. */
@Singleton
public class ProgramActions {
    private final Programs programs;
    private final HeldVersions versions;
    private final ProgramBaselines baselines;
    private final Judgements judgements;
    private final SampleSubmissions submissions;
    private final ResultJournal journal;
    private final Clock clock;
    private final SignOffGate gate;

    /** @param displaced the result whose held move it sets aside */
    record CheckedAction(
            Decision decision, Grounds evidence, @Nullable SignOffSubject displaced) {}

    ProgramActions(
            Programs programs,
            HeldVersions versions,
            ProgramBaselines baselines,
            Judgements judgements,
            SampleSubmissions submissions,
            ResultJournal journal,
            Clock clock,
            SignOffGate gate) {
        this.gate = gate;
        this.clock = clock;
        this.programs = programs;
        this.versions = versions;
        this.baselines = baselines;
        this.judgements = judgements;
        this.submissions = submissions;
        this.journal = journal;
    }

    @Transactional
    public void take(String name, Signature signature, Function<Program, Command.ByEngineer> command) {
        Program program = programs.lock(name);
        CheckedAction action = check(program, command.apply(program));
        Decision decision = action.decision();
        if (action.displaced() != null) {
            journal.setAside(program, signature, decision.at());
        }
        StageEvent first = decision.events().get(0);
        if (first instanceof StageEvent.ChecksWaived waived) {
            keepWaivers(program, waived.samples(), waived.checks(), signature, decision.at());
        } else if (first instanceof StageEvent.ShortfallAccepted accepted) {
            keepWaivers(program, accepted.samples(), List.of(Judged.SHORTFALL), signature, decision.at());
        }
        journal.enter(decision, signature, action.evidence());
    }

    /** Everything that an action does short of storing it, and so all that its preview needs. */
    CheckedAction check(Program program, Command.ByEngineer given) {
        program.requireActive();
        Decision decision = Decision.on(program, given, clock.instant());
        SignOffSubject displaced = journal.displacedBy(given, decision).orElse(null);
        StageEvent first = decision.events().get(0);
        if (first instanceof StageEvent.ResponseRecorded || first instanceof StageEvent.ResponseCorrected) {
            requirePublished(
                    program,
                    Objects.requireNonNull(decision.stateAfter().response()).cells());
        } else if (first instanceof StageEvent.EvaluationSubmitted submitted) {
            submitted.samples().forEach(sample -> requireUnused(program, sample));
        }
        Grounds evidence =
                decision.events().get(decision.events().size() - 1) instanceof StageEvent.DesignValuesRevised revised
                        ? valuesOf(program, revised.to())
                        : Grounds.NONE;
        if (given instanceof Command.PinVersion pin) {
            gate.requireOpen(SignOffSubject.of(pin.version()));
        }
        return new CheckedAction(decision, evidence, displaced);
    }

    /** A version published a moment ago may still be on its way here; the request waits a little for it. */
    Function<Program, Command.ByEngineer> pinning(String name, @Nullable String study, int number) {
        var id = new VersionId(study == null ? programs.get(name).study() : Names.require("study", study), number);
        versions.awaitBriefly(id);
        return program -> new Command.PinVersion(
                id, versions.event(id).map(VersionPublished::approvedOn).orElse(null));
    }

    private void requirePublished(Program program, List<GradeSize> cells) {
        HeldVersion version = baselines.pinnedVersion(program);
        for (GradeSize cell : cells) {
            if (!cell.equals(program.definition().cell())
                    && version.dryValues(cell).isEmpty()) {
                throw Problem.invalid("cells", "There are no design values for " + cell + " in " + version.id() + ".");
            }
        }
    }

    private void requireUnused(Program program, String sample) {
        Names.require("sample", sample);
        submissions.refuseBaseline(program, sample);
        if (judgements.hasJudged(program, sample)) {
            throw Problem.conflict("Sample " + sample + " has been judged already, and no sample is judged twice."
                    + " To use a sample of the series, submit it before it is full.");
        }
    }

    private void keepWaivers(
            Program program, List<String> samples, List<String> checks, Signature signature, Instant at) {
        for (String check : checks) {
            var waiver = new CheckWaiver(
                    check, Objects.requireNonNull(signature.reason()), Objects.requireNonNull(signature.by()), at);
            if (program.state().stage() == Stage.REASSESSMENT) {
                judgements.addReassessmentWaiver(program, waiver);
            } else {
                judgements.addWaiver(program, samples.get(0), waiver);
            }
        }
    }

    private Grounds valuesOf(Program program, VersionId id) {
        HeldVersion revised = versions.find(id)
                .orElseThrow(() -> Problem.conflict(
                        "There is no " + id + " yet. If it has just been published, try again shortly."));
        baselines.in(revised, program);
        return new Grounds(List.of(), List.of(), ValueChanges.between(baselines.pinnedVersion(program), revised));
    }
}
