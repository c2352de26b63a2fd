package org.gradewatch.monitoring.programs.standing;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.api.programs.NewerVersion;
import org.gradewatch.api.programs.Retirement;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramPhrases;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.ReassessmentPlan;
import org.gradewatch.standards.d1990.stages.Response;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** How a program stands and what its engineer should do next, in the words that pages and alerts share. */
public record ProgramStanding(Message status, String nextStep, boolean needsAttention) {
    /** What to do when the five-year clock runs down. */
    public static final String RENEW =
            "Have a sample judged, submit the results to the lumber authority, and record the day it approves them.";

    /** What to do when the version cannot serve as the baseline. */
    public static final String SET_UP_AGAIN =
            "Correct the program, or set up another, with a cell, species and properties that the version has pieces of.";

    private static final String SUBMIT_VALUES =
            "Submit the new values to the lumber authority, and record the day it approves them.";

    private ProgramStanding(String status, String nextStep, boolean needsAttention) {
        this(Message.plain(status), nextStep, needsAttention);
    }

    public static ProgramStanding of(Program program, Caveats caveats, LocalDate today) {
        return withoutDuties(program, caveats).withDuties(program, today);
    }

    public static ProgramStanding ofRetired(Retirement retirement, Stage stage) {
        return new ProgramStanding(
                Message.of(
                        "Retired on {day}{} by {}: {}",
                        Stages.dayOf(retirement.at()),
                        stage == Stage.MONITORING ? "" : " in " + stage.label(),
                        retirement.by(),
                        retirement.reason()),
                "It keeps its record, and judges and alerts no more.",
                false);
    }

    /** Adds what the lumber authority waits for, which no stage, fault or wait may hide. */
    public ProgramStanding withDuties(Program program, LocalDate today) {
        ProgramStanding told = program.state().past().awaitsApproval()
                ? new ProgramStanding(
                        status.then(" The revised values of " + program.pinned()
                                + " await the lumber authority's approval."),
                        needsAttention ? nextStep + " " + SUBMIT_VALUES : SUBMIT_VALUES,
                        true)
                : this;
        FiveYearClock clock = program.state().clock();
        return clock == null
                ? told
                : switch (clock.phaseOn(today)) {
                    case OVERDUE -> told.and(Message.of("Monitoring results were due on {due}.", clock.dueOn()), RENEW);
                    case DUE -> told.and(Message.of("Monitoring results are due by {due}.", clock.dueOn()), RENEW);
                    case RUNNING -> told;
                };
    }

    /** One more thing that needs attention. Words that ask for nothing give way to it. */
    public ProgramStanding and(Message more, String step) {
        return needsAttention
                ? new ProgramStanding(Message.of("{} {}", status, more), nextStep + " " + step, true)
                : new ProgramStanding(more, step, true);
    }

    /** Of a newer version that Stage 3 has declined, that stage's own words tell. */
    public static ProgramStanding withoutDuties(Program program, Caveats caveats) {
        ProgramStanding usual = ofStage(program);
        NewerVersion newer = caveats.newerVersion();
        if (newer == null || program.state().declined() != null) {
            return usual;
        }
        return new ProgramStanding(
                usual.status.then(" " + newer.message()),
                usual.needsAttention ? usual.nextStep + " " + newer.nextStep() : newer.nextStep(),
                true);
    }

    /** The stage's own words follow only where they ask for something too. */
    public ProgramStanding stalledBy(String reasons, Program program) {
        return needsAttention && program.state().pinned() != null
                ? new ProgramStanding(
                        Message.of("{} {}", reasons, status), StalledWork.NEXT_STEP + " " + nextStep, true)
                : new ProgramStanding(reasons, StalledWork.NEXT_STEP, true);
    }

    private static ProgramStanding ofStage(Program program) {
        ProgramState state = program.state();
        if (program.fault() != null) {
            return new ProgramStanding("Nothing is being judged. " + program.fault(), SET_UP_AGAIN, true);
        }
        if (state.pinned() == null) {
            return new ProgramStanding(
                    "Waiting for its baseline: nothing is judged yet.",
                    "Publish the design values of the study " + program.study() + ", if that has not been done.",
                    true);
        }
        return switch (state.stage()) {
            case MONITORING -> monitoring(program);
            case CONFIRMING -> confirming(state);
            case EVALUATION -> evaluation(state);
            case REASSESSMENT -> reassessment(program);
        };
    }

    private static ProgramStanding monitoring(Program program) {
        Finding open = program.state().inconclusive();
        if (open != null) {
            return new ProgramStanding(
                    "No shift was seen, but " + ProgramPhrases.samples(open.samples())
                            + " is too poor a sample to rely on.",
                    "Test another sample" + orWaive(open),
                    true);
        }
        if (program.definition().untested() == UntestedCell.ADVICE_ONLY) {
            return byAdviceAlone(program.latest());
        }
        return new ProgramStanding(
                program.verdictCount() == 0 ? "No sample has been judged yet." : "No shift is suspected.",
                program.definition().series() == null
                        ? "Submit the next sample when it is drawn."
                        : "Keep testing: each sample of the series is judged when it is full.",
                false);
    }

    private static ProgramStanding byAdviceAlone(@Nullable LatestVerdict latest) {
        String status = "Watched by advice alone: no Wilcoxon test is made.";
        List<Property> warned = latest == null ? null : latest.adviceWarns();
        return warned == null || warned.isEmpty()
                ? new ProgramStanding(
                        status,
                        "Read the advice on each sample. To monitor this grade by D1990 14.2.3, add its pieces to the study, and set up another program on that version.",
                        false)
                : new ProgramStanding(
                        status + " The latest advice warns of " + ProgramPhrases.properties(warned) + ".",
                        "Test another sample, or start an evaluation.",
                        true);
    }

    private static ProgramStanding confirming(ProgramState state) {
        String status = "A shift in " + ProgramPhrases.properties(state.suspects()) + " is suspected.";
        Finding open = state.inconclusive();
        return open == null
                ? new ProgramStanding(
                        status, "Test a second sample of the same cell, or start an evaluation now.", true)
                : new ProgramStanding(
                        status + " The last sample was too poor to clear it.",
                        "Test another sample" + orWaive(open),
                        true);
    }

    private static ProgramStanding evaluation(ProgramState state) {
        String status = state.suspects().isEmpty()
                ? "The design values are being evaluated."
                : "A shift in " + ProgramPhrases.properties(state.suspects()) + " is being evaluated.";
        Response response = state.response();
        Finding open = state.inconclusive();
        if (response == null) {
            return new ProgramStanding(
                    status,
                    "Record the likely cause, the response and the cells affected, or go straight to reassessment.",
                    true);
        }
        if (!state.submitted().isEmpty()) {
            return new ProgramStanding(
                    status, "Finish and close " + ProgramPhrases.samples(state.submitted()) + ".", true);
        }
        if (open == null) {
            return new ProgramStanding(
                    status,
                    "Test " + Soundness.STANDARD_PIECES + " new pieces of " + Omissions.named(response.cells())
                            + (response.cells().size() > 1 ? " each" : "") + ", and submit them for evaluation.",
                    true);
        }
        return open.sound()
                ? new ProgramStanding(
                        status + " The values that the new pieces support fall short of the published ones.",
                        "Accept the shortfall with a reason, try another response, or go to reassessment.",
                        true)
                : new ProgramStanding(
                        status + " The submitted samples were too poor to settle it.",
                        "Submit other samples" + orWaive(open),
                        true);
    }

    private static ProgramStanding reassessment(Program program) {
        ReassessmentPlan plan = program.state().plan();
        StageEvent.VersionDeclined declined = program.state().declined();
        String status = "The design values must be reassessed.";
        if (declined != null) {
            status +=
                    " They cannot be taken from " + declined.version() + ". " + String.join(" ", declined.objections());
        }
        Finding open = program.state().inconclusive();
        if (open != null) {
            return new ProgramStanding(status, "Publish a version from better samples" + orWaive(open), true);
        }
        String matrix = plan == null || plan.cells().isEmpty() ? "the whole matrix" : Omissions.named(plan.cells());
        String version = plan == null || plan.version() == null ? "a new version" : "version " + plan.version();
        return new ProgramStanding(
                status,
                "Sample " + matrix + " afresh and publish " + version + " of the study "
                        + (plan == null ? program.study() : plan.study())
                        + " from the new samples, or try another response.",
                true);
    }

    private static String orWaive(Finding open) {
        return !open.failedChecks().isEmpty() && open.waivableChecks().equals(open.failedChecks())
                ? ", or waive the failed checks with a reason."
                : ".";
    }
}
