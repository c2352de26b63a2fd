package org.gradewatch.standards.d1990.stages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.standards.working.InvalidInputException;

/** The rows of the stage table that an engineer sets off. */
final class EngineerActions {
    private final ProgramState state;
    private final Instant now;

    EngineerActions(ProgramState state, Instant now) {
        this.state = state;
        this.now = now;
    }

    List<StageEvent> decide(Command.ByEngineer command) {
        if (command instanceof Command.StartEvaluation) {
            return ifAllowed(Action.START_EVALUATION, new StageEvent.EvaluationRequired(null));
        }
        if (command instanceof Command.RecordResponse given) {
            var response = new Response(given.cause(), given.response(), given.cells(), now);
            return ifAllowed(Action.RECORD_RESPONSE, new StageEvent.ResponseRecorded(response));
        }
        if (command instanceof Command.CorrectResponse given) {
            return correct(given);
        }
        if (command instanceof Command.SubmitEvaluation submit) {
            return submit(submit.samples().stream().distinct().toList());
        }
        if (command instanceof Command.Waive waive) {
            return waive(waive.checks().stream().distinct().toList());
        }
        if (command instanceof Command.AcceptShortfall) {
            require(Action.ACCEPT_SHORTFALL);
            Finding finding = Objects.requireNonNull(state.inconclusive());
            return List.of(
                    new StageEvent.ShortfallAccepted(finding.samples()), new StageEvent.EvaluationPassed(finding));
        }
        if (command instanceof Command.StartReassessment) {
            return ifAllowed(Action.START_REASSESSMENT, new StageEvent.ReassessmentRequired(null));
        }
        if (command instanceof Command.TryAnotherResponse) {
            return ifAllowed(Action.TRY_ANOTHER_RESPONSE, new StageEvent.EvaluationResumed());
        }
        if (command instanceof Command.PlanReassessment given) {
            var plan = new ReassessmentPlan(given.study(), given.version(), given.cells(), now);
            return ifAllowed(Action.PLAN_REASSESSMENT, new StageEvent.ReassessmentPlanned(plan));
        }
        if (command instanceof Command.PinVersion pin) {
            return pin(pin);
        }
        return approve(((Command.RecordApproval) command).approvedOn());
    }

    private List<StageEvent> correct(Command.CorrectResponse given) {
        require(Action.RECORD_RESPONSE);
        Response first = state.response();
        if (first == null) {
            throw new ActionRefusedException(state, "No response has been recorded, so there is none to correct.");
        }
        return List.of(new StageEvent.ResponseCorrected(
                new Response(given.cause(), given.response(), given.cells(), first.recordedAt())));
    }

    private List<StageEvent> submit(List<String> samples) {
        require(Action.SUBMIT_EVALUATION);
        if (samples.isEmpty()) {
            throw new InvalidInputException("samples", "name at least one sample tested since the response");
        }
        return List.of(new StageEvent.EvaluationSubmitted(samples));
    }

    private List<StageEvent> waive(List<String> checks) {
        require(Action.WAIVE);
        Finding finding = Objects.requireNonNull(state.inconclusive());
        if (checks.isEmpty() || !finding.waivableChecks().containsAll(checks)) {
            throw new InvalidInputException(
                    "checks", "name one or more of the failed checks: " + String.join(", ", finding.waivableChecks()));
        }
        var waived = new StageEvent.ChecksWaived(finding.samples(), checks);
        StageEvent.VersionDeclined offered = state.declined();
        if (offered != null) {
            var revised = new StageEvent.DesignValuesRevised(
                    Objects.requireNonNull(state.pinned()), offered.version(), offered.approvedOn());
            return finding.waiving(checks).sound() ? List.of(waived, revised) : List.of(waived);
        }
        if (!finding.low().isEmpty()
                && finding.waiving(checks).failedChecks().contains(Soundness.TESTED_SINCE_RESPONSE)) {
            return List.of(waived);
        }
        StageEvent outcome = Stages.outcome(state, finding.waiving(checks));
        return outcome instanceof StageEvent.FoundInconclusive ? List.of(waived) : List.of(waived, outcome);
    }

    private List<StageEvent> pin(Command.PinVersion pin) {
        require(Action.PIN_VERSION);
        VersionId current = Objects.requireNonNull(state.pinned());
        if (current.equals(pin.version())) {
            throw new ActionRefusedException(state, "The program is already pinned to " + current + ".");
        }
        return List.of(new StageEvent.DesignValuesRevised(current, pin.version(), pin.approvedOn()));
    }

    private List<StageEvent> approve(LocalDate approvedOn) {
        require(Action.RECORD_APPROVAL);
        FiveYearClock.requirePast(approvedOn, now);
        return List.of(new StageEvent.ApprovalRecorded(approvedOn));
    }

    private List<StageEvent> ifAllowed(Action action, StageEvent event) {
        require(action);
        return List.of(event);
    }

    private void require(Action action) {
        Optional<String> obstacle = Permissions.obstacle(state, action);
        if (obstacle.isPresent()) {
            throw new ActionRefusedException(state, obstacle.get());
        }
    }
}
