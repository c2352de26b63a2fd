package org.gradewatch.monitoring.programs.actions;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.api.programs.ActionPreview;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramPhrases;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.QueuedSample;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.history.Journal;
import org.gradewatch.monitoring.programs.results.ResultJournal;
import org.gradewatch.monitoring.programs.verdicts.SampleSubmissions;
import org.gradewatch.platform.http.Names;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Property;

/**
 * Says what an action would do, from the decision that would then be entered. It judges no sample: whoever saw a
 * verdict beforehand could keep the weak samples back.
 */
@Singleton
@Transactional
class ActionPreviews {
    private final Programs programs;
    private final ProgramActions actions;
    private final Journal journal;
    private final ResultJournal results;
    private final SampleSubmissions submissions;
    private final SampleCautions samples;
    private final SampleQueue queue;
    private final Clock clock;

    ActionPreviews(
            Programs programs,
            ProgramActions actions,
            Journal journal,
            ResultJournal results,
            SampleSubmissions submissions,
            SampleCautions samples,
            SampleQueue queue,
            Clock clock) {
        this.programs = programs;
        this.actions = actions;
        this.journal = journal;
        this.results = results;
        this.submissions = submissions;
        this.samples = samples;
        this.queue = queue;
        this.clock = clock;
    }

    ActionPreview of(String name, Function<Program, Command.ByEngineer> command) {
        Program program = programs.get(name);
        Command.ByEngineer given = command.apply(program);
        ProgramActions.CheckedAction action = actions.check(program, given);
        Decision decision = action.decision();
        List<String> cautions = new ArrayList<>();
        if (action.displaced() != null) {
            cautions.add("This sets aside " + action.displaced().title() + ", which waits for its sign-off.");
        }
        if (results.wouldHold(decision)) {
            cautions.add("The stage moves, and the alert is sent, only once an approver has signed the result off.");
        }
        if (given instanceof Command.RecordResponse && program.state().response() != null) {
            cautions.add("This is a new response, so no piece that has been tested so far counts for it.");
        }
        Program after = program.with(program.subject(), decision.stateAfter());
        List<ActionPreview.Step> steps = new ArrayList<>(journal.forecast(decision));
        steps.addAll(journal.forecast(Decision.on(after, new Command.CheckClock(), decision.at())));
        List<ActionPreview.Branch> branches = List.of();
        if (given instanceof Command.SubmitEvaluation) {
            cautions.addAll(samples.about(after, after.state().submitted()));
            branches = branches(after, after.state().submitted(), Command.JudgeEvaluation::new);
        } else if (given instanceof Command.PlanReassessment plan) {
            var version = new VersionId(plan.study(), Objects.requireNonNullElse(plan.version(), 1));
            branches = List.of(branch(
                    "Once a version meets this plan, from new samples that pass the required checks",
                    after,
                    new Command.Reassess(version, null, List.of())));
        }
        return new ActionPreview(
                program.state().stage(),
                after.state().stage(),
                steps,
                branches,
                cautions,
                action.evidence().values());
    }

    ActionPreview ofSubmitting(String name, ProgramRequests.SampleSubmission request) {
        String sample = request.sample();
        Program program = programs.get(name);
        program.requireActive();
        submissions.requireWelcome(program, Names.require("sample", sample));
        if (Boolean.TRUE.equals(request.refuseOld())) {
            submissions.refuseOld(program, sample);
        }
        if (program.state().pinned() != null && program.definition().untested() == UntestedCell.ADVICE_ONLY) {
            var step = new ActionPreview.Step(
                    "Advice was given on the sample. It moves no stage, and alerts if it warns.", null, null);
            return unmoved(program, List.of(step), List.of(), List.of());
        }
        return program.state().pinned() == null
                ? unmoved(program, List.of(), List.of(), List.of())
                : unmoved(
                        program,
                        List.of(),
                        branches(program, List.of(sample), finding -> new Command.JudgeSample(finding, null)),
                        samples.about(program, List.of(sample)));
    }

    ActionPreview ofRetiring(String name) {
        Program program = programs.get(name);
        program.requireActive();
        List<String> cautions = new ArrayList<>();
        if (program.state().stage() != Stage.MONITORING) {
            cautions.add("The program is in " + program.state().stage().label()
                    + ". The doubt about its design values stays unsettled, and leaves the home page.");
        }
        List<String> waiting = Stream.concat(
                        queue.of(program).stream().map(QueuedSample::sample), program.state().submitted().stream())
                .toList();
        if (!waiting.isEmpty()) {
            cautions.add("It will never judge " + ProgramPhrases.samples(waiting) + ".");
        }
        return unmoved(program, List.of(new ActionPreview.Step(Retiring.SUMMARY, null, null)), List.of(), cautions);
    }

    private static ActionPreview unmoved(
            Program program,
            List<ActionPreview.Step> steps,
            List<ActionPreview.Branch> branches,
            List<String> cautions) {
        return new ActionPreview(
                program.state().stage(), program.state().stage(), steps, branches, cautions, List.of());
    }

    /** Puts each kind of finding to the stages. */
    private List<ActionPreview.Branch> branches(
            Program program, List<String> names, Function<Finding, Command> judging) {
        boolean confirming = program.state().stage() == Stage.CONFIRMING;
        boolean evaluating = program.state().stage() == Stage.EVALUATION;
        List<Property> watched = program.definition().properties();
        List<Property> suspects = program.state().suspects();
        Map<String, Finding> findings = new LinkedHashMap<>();
        findings.put(
                confirming ? "If " + ProgramPhrases.properties(suspects) + " is low again" : "If a property is low",
                new Finding(names, confirming ? suspects : watched, List.of(), false));
        if (confirming && !suspects.containsAll(watched)) {
            findings.put(
                    "If only another property is low",
                    new Finding(
                            names,
                            watched.stream()
                                    .filter(one -> !suspects.contains(one))
                                    .toList(),
                            List.of(),
                            false));
        }
        findings.put(
                "If none is low, but a required check fails",
                new Finding(names, List.of(), List.of("enough_pieces"), false));
        if (evaluating) {
            findings.put(
                    "If none is low, but a design value falls short", new Finding(names, List.of(), List.of(), true));
        }
        findings.put("If none is low, and all else is well", new Finding(names, List.of(), List.of(), false));
        return findings.entrySet().stream()
                .map(one -> branch(one.getKey(), program, judging.apply(one.getValue())))
                .toList();
    }

    private ActionPreview.Branch branch(String condition, Program program, Command command) {
        Decision decision = Decision.on(program, command, clock.instant());
        return new ActionPreview.Branch(condition, decision.stageAfter(), Journal.alerts(decision));
    }
}
