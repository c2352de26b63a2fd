package org.gradewatch.standards.d1990.stages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d1990.stages.FiveYearClock.Phase;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** Works out the state that follows one event, on a scratch copy of the state before it. */
final class Evolution {
    private Stage stage;
    private @Nullable VersionId pinned;
    private boolean underWay;
    private final List<Property> suspects;
    private @Nullable Finding inconclusive;
    private @Nullable Response response;
    private List<String> submitted;
    private @Nullable ReassessmentPlan plan;
    private StageEvent.@Nullable VersionDeclined declined;
    private @Nullable Instant reassessingSince;
    private @Nullable Instant resumedAt;
    private @Nullable FiveYearClock clock;
    private TrackRecord past;

    Evolution(ProgramState before) {
        stage = before.stage();
        pinned = before.pinned();
        underWay = before.underWay();
        suspects = new ArrayList<>(before.suspects());
        inconclusive = before.inconclusive();
        response = before.response();
        submitted = before.submitted();
        plan = before.plan();
        declined = before.declined();
        reassessingSince = before.reassessingSince();
        resumedAt = before.resumedAt();
        clock = before.clock();
        past = before.past();
    }

    ProgramState apply(StageEvent event, Instant at) {
        if (event instanceof StageEvent.BaselinePinned first) {
            pinned = first.version();
            restartClock(first.approvedOn());
        } else if (event instanceof StageEvent.MonitoringDue) {
            announce(Phase.DUE);
        } else if (event instanceof StageEvent.MonitoringOverdue) {
            announce(Phase.OVERDUE);
        } else {
            underWay = true;
            if (bringsSoundResult(event)) {
                past = past.tested();
            }
            move(event, at);
            note(event);
        }
        return new ProgramState(
                stage,
                pinned,
                underWay,
                suspects,
                inconclusive,
                response,
                submitted,
                plan,
                declined,
                reassessingSince,
                resumedAt,
                clock,
                past);
    }

    /** A result whose failed checks were all waived is sound, and so is a reassessment that was adopted. */
    private boolean bringsSoundResult(StageEvent event) {
        Finding finding = null;
        if (event instanceof StageEvent.SampleRecorded recorded) {
            finding = recorded.finding();
        } else if (event instanceof StageEvent.ActionLevelReached reached) {
            finding = reached.finding();
        } else if (event instanceof StageEvent.EvaluationRequired required) {
            finding = required.finding();
        } else if (event instanceof StageEvent.ReassessmentRequired required) {
            finding = required.finding();
        } else if (event instanceof StageEvent.FoundInconclusive found) {
            finding = found.finding();
        }
        return (finding != null && finding.sound())
                || event instanceof StageEvent.NoShiftFound
                || event instanceof StageEvent.ShiftNotConfirmed
                || event instanceof StageEvent.EvaluationPassed
                || (event instanceof StageEvent.DesignValuesRevised && stage == Stage.REASSESSMENT);
    }

    private void move(StageEvent event, Instant at) {
        if (event instanceof StageEvent.ActionLevelReached reached) {
            enter(Stage.CONFIRMING, reached.finding());
            past = past.suspecting(reached.finding().samples());
        } else if (event instanceof StageEvent.EvaluationRequired required) {
            enter(Stage.EVALUATION, required.finding());
        } else if (event instanceof StageEvent.EvaluationResumed) {
            enter(Stage.EVALUATION, null);
        } else if (event instanceof StageEvent.ReassessmentRequired required) {
            enter(Stage.REASSESSMENT, required.finding());
            reassessingSince = at;
        } else if (event instanceof StageEvent.NoShiftFound
                || event instanceof StageEvent.ShiftNotConfirmed
                || event instanceof StageEvent.EvaluationPassed
                || event instanceof StageEvent.DesignValuesRevised) {
            resumedAt = stage.isStageOne() ? resumedAt : at;
            suspects.clear();
            past = past.cleared();
            enter(Stage.MONITORING, null);
        }
    }

    private void enter(Stage next, @Nullable Finding cause) {
        stage = next;
        if (cause != null) {
            suspects.addAll(cause.low());
        }
        inconclusive = null;
        response = null;
        submitted = List.of();
        plan = null;
        declined = null;
        reassessingSince = null;
    }

    private void note(StageEvent event) {
        if (event instanceof StageEvent.FoundInconclusive found) {
            inconclusive = found.finding();
            submitted = List.of();
        } else if (event instanceof StageEvent.ChecksWaived waived) {
            inconclusive = Objects.requireNonNull(inconclusive).waiving(waived.checks());
        } else if (event instanceof StageEvent.ResponseRecorded recorded) {
            response = recorded.response();
            inconclusive = null;
            submitted = List.of();
        } else if (event instanceof StageEvent.ResponseCorrected corrected) {
            correct(corrected.response());
        } else if (event instanceof StageEvent.EvaluationSubmitted submission) {
            inconclusive = null;
            submitted = submission.samples();
        } else if (event instanceof StageEvent.ReassessmentPlanned planned) {
            plan = planned.plan();
            declined = null;
            inconclusive = null;
        } else if (event instanceof StageEvent.VersionDeclined refusal) {
            declined = refusal;
            inconclusive = refusal.unsound();
        } else if (event instanceof StageEvent.DesignValuesRevised revised) {
            pinned = revised.to();
            past = past.leaving(revised.from()).awaitingApproval(revised.approvedOn() == null);
            LocalDate approvedOn = revised.approvedOn();
            if (approvedOn != null
                    && approvedOn.isAfter(Objects.requireNonNull(clock).runsFrom())) {
                restartClock(approvedOn);
                past = past.approved(approvedOn);
            }
        } else if (event instanceof StageEvent.ApprovalRecorded approval) {
            // A date before the cycle began mends an old approval, and is not that of the revised values.
            if (!approval.approvedOn().isBefore(Objects.requireNonNull(clock).runsFrom())) {
                past = past.awaitingApproval(false);
            }
            restartClock(approval.approvedOn());
            past = past.approved(approval.approvedOn());
        }
    }

    /** A result for other cells says nothing of these. */
    private void correct(Response corrected) {
        if (!corrected.cells().equals(Objects.requireNonNull(response).cells())) {
            inconclusive = null;
            submitted = List.of();
        }
        response = corrected;
    }

    /** The same date again is the same cycle, whose announcements must not be repeated. */
    private void restartClock(LocalDate approvedOn) {
        if (clock == null || !clock.runsFrom().equals(approvedOn)) {
            clock = FiveYearClock.from(approvedOn);
        }
    }

    private void announce(Phase phase) {
        clock = new FiveYearClock(Objects.requireNonNull(clock).runsFrom(), phase);
    }
}
