package org.gradewatch.monitoring.programs.history;

import java.util.List;
import org.gradewatch.events.AlertType;
import org.gradewatch.monitoring.programs.ProgramPhrases;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * An event in plain words, and the alert it calls for.
 *
 * @param alert absent for an event that only the history keeps
 * @param samples those whose test led to it
 */
record Account(Message summary, @Nullable Notice alert, List<String> samples) {

    record Notice(AlertType type, String headline, String clause) {}

    static Account of(StageEvent event) {
        Account tested = ofTest(event);
        if (tested != null) {
            return tested;
        }
        Account acted = ofAction(event);
        return acted != null ? acted : ofBaselineOrClock(event);
    }

    private static @Nullable Account ofTest(StageEvent event) {
        if (event instanceof StageEvent.SampleRecorded recorded) {
            return quiet(found(recorded.finding()) + " It closed during Stage 2 or 3, so it moves nothing.");
        }
        if (event instanceof StageEvent.AdviceGiven advice) {
            return quiet("Sample " + advice.sample()
                    + " was held against the design values alone, with no Wilcoxon test, so it moves nothing."
                    + (advice.warned().isEmpty()
                            ? ""
                            : " The advice warns of " + ProgramPhrases.properties(advice.warned()) + "."));
        }
        if (event instanceof StageEvent.NoShiftFound steady) {
            return quiet(found(steady.finding()));
        }
        if (event instanceof StageEvent.FoundInconclusive open) {
            return tested(
                    open.finding(),
                    "That settles nothing, as " + whyInconclusive(open.finding()) + ".",
                    new Notice(
                            AlertType.INCONCLUSIVE,
                            "The result is inconclusive",
                            open.finding().sound() ? "15.4" : "X11.2.3"));
        }
        if (event instanceof StageEvent.ActionLevelReached reached) {
            return tested(
                    reached.finding(),
                    "The action level is reached.",
                    new Notice(
                            AlertType.ACTION_LEVEL_REACHED,
                            "Action level reached for "
                                    + ProgramPhrases.properties(
                                            reached.finding().low()),
                            "14.2.3"));
        }
        if (event instanceof StageEvent.ShiftNotConfirmed cleared) {
            String shift = "The shift in " + ProgramPhrases.properties(cleared.cleared()) + " is not confirmed";
            return tested(cleared.finding(), shift + ".", new Notice(AlertType.SHIFT_NOT_CONFIRMED, shift, "14.3"));
        }
        if (event instanceof StageEvent.EvaluationRequired required && required.finding() != null) {
            return tested(
                    required.finding(),
                    "The shift is confirmed.",
                    new Notice(AlertType.EVALUATION_REQUIRED, "Shift confirmed, evaluation required", "15.1"));
        }
        if (event instanceof StageEvent.EvaluationPassed passed) {
            return tested(
                    passed.finding(),
                    "The evaluation is passed, and monitoring resumes.",
                    new Notice(AlertType.EVALUATION_PASSED, "Evaluation passed", "15.4"));
        }
        if (event instanceof StageEvent.ReassessmentRequired required && required.finding() != null) {
            return tested(
                    required.finding(),
                    "The response has not removed the shift.",
                    new Notice(AlertType.REASSESSMENT_REQUIRED, "Reassessment required", "16.1"));
        }
        return null;
    }

    private static @Nullable Account ofAction(StageEvent event) {
        if (event instanceof StageEvent.EvaluationRequired) {
            return told("An evaluation was started.", AlertType.EVALUATION_REQUIRED, "Evaluation started", "14.3");
        }
        if (event instanceof StageEvent.ReassessmentRequired) {
            return told("A reassessment was started.", AlertType.REASSESSMENT_REQUIRED, "Reassessment started", "15.1");
        }
        if (event instanceof StageEvent.ResponseRecorded recorded) {
            return quiet("The cause and the response were recorded for "
                    + Omissions.named(recorded.response().cells()) + ".");
        }
        if (event instanceof StageEvent.ResponseCorrected corrected) {
            return new Account(
                    Message.of(
                            "The record of the cause and the response was corrected, for {}. Pieces tested since the response of {day} still count.",
                            Omissions.named(corrected.response().cells()),
                            Stages.dayOf(corrected.response().recordedAt())),
                    null,
                    List.of());
        }
        if (event instanceof StageEvent.EvaluationSubmitted submitted) {
            return quiet("Submitted for evaluation: " + ProgramPhrases.samples(submitted.samples()) + ".");
        }
        if (event instanceof StageEvent.ChecksWaived waived) {
            return quiet("Waived for " + ProgramPhrases.samples(waived.samples()) + ": "
                    + ProgramPhrases.checks(waived.checks()) + ".");
        }
        if (event instanceof StageEvent.ShortfallAccepted accepted) {
            return quiet("The shortfall of " + ProgramPhrases.samples(accepted.samples())
                    + " was accepted as within range.");
        }
        if (event instanceof StageEvent.EvaluationResumed) {
            return quiet("The evaluation was taken up again, to try another response.");
        }
        if (event instanceof StageEvent.ReassessmentPlanned planned) {
            String matrix = planned.plan().cells().isEmpty()
                    ? "the whole matrix"
                    : Omissions.named(planned.plan().cells());
            return quiet("The reassessment is to cover " + matrix + ", in the study "
                    + planned.plan().study() + ".");
        }
        return null;
    }

    private static Account ofBaselineOrClock(StageEvent event) {
        if (event instanceof StageEvent.BaselinePinned pinned) {
            return quiet("The baseline is " + pinned.version() + ".");
        }
        if (event instanceof StageEvent.VersionDeclined declined) {
            String summary = "The reassessment cannot end with " + declined.version() + ". "
                    + String.join(" ", declined.objections());
            return declined.unsound() == null
                    ? quiet(summary)
                    : told(summary, AlertType.INCONCLUSIVE, "The reassessment is inconclusive", "16.1");
        }
        if (event instanceof StageEvent.DesignValuesRevised revised) {
            return told(
                    "The program moved from " + revised.from() + " to " + revised.to() + ".",
                    AlertType.DESIGN_VALUES_REVISED,
                    "Design values revised",
                    "16.1.2");
        }
        if (event instanceof StageEvent.ApprovalRecorded approval) {
            return new Account(
                    Message.of(
                            "The results were approved on {day}, which starts a five-year cycle.",
                            approval.approvedOn()),
                    null,
                    List.of());
        }
        if (event instanceof StageEvent.MonitoringDue due) {
            return told(
                    Message.of("The five-year cycle ends on {due}, and no later approval is recorded.", due.dueOn()),
                    AlertType.MONITORING_DUE,
                    "Monitoring results are due soon",
                    "14.2.1");
        }
        var overdue = (StageEvent.MonitoringOverdue) event;
        return told(
                Message.of("The five-year cycle ended on {due}, and no later approval is recorded.", overdue.dueOn()),
                AlertType.MONITORING_OVERDUE,
                "Monitoring results are overdue",
                "14.2.1");
    }

    private static String whyInconclusive(Finding finding) {
        if (!finding.low().isEmpty()) {
            return "nothing is low without the pieces tested before the response";
        }
        return finding.sound() ? "the design values are not borne out" : "a required check failed";
    }

    private static String found(Finding finding) {
        String low = finding.low().isEmpty()
                ? "no property is"
                : ProgramPhrases.properties(finding.low()) + (finding.low().size() > 1 ? " are" : " is");
        return "In " + ProgramPhrases.samples(finding.samples()) + ", " + low + " significantly low.";
    }

    private static Account tested(Finding finding, String meaning, Notice alert) {
        return new Account(Message.plain(found(finding) + " " + meaning), alert, finding.samples());
    }

    private static Account told(String summary, AlertType type, String headline, String clause) {
        return told(Message.plain(summary), type, headline, clause);
    }

    private static Account told(Message summary, AlertType type, String headline, String clause) {
        return new Account(summary, new Notice(type, headline, clause), List.of());
    }

    private static Account quiet(String summary) {
        return new Account(Message.plain(summary), null, List.of());
    }
}
