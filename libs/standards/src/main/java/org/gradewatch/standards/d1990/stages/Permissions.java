package org.gradewatch.standards.d1990.stages;

import java.util.Optional;
import org.gradewatch.standards.working.Labels;

/** Which action each state allows, and why not when it does not. */
final class Permissions {

    private Permissions() {}

    /** Empty if the action is allowed. */
    static Optional<String> obstacle(ProgramState state, Action action) {
        if (state.pinned() == null) {
            return Optional.of("The program is still waiting for its baseline.");
        }
        if (!belongsTo(state.stage(), action)) {
            return Optional.of(
                    action.key() + " is not possible in " + state.stage().label() + ".");
        }
        Finding open = state.inconclusive();
        if (action == Action.SUBMIT_EVALUATION && state.response() == null) {
            return Optional.of("Record the cause and the response before submitting samples (D1990 15.2).");
        }
        if (action == Action.WAIVE && (open == null || open.waivableChecks().isEmpty())) {
            return Optional.of("The latest result has no failed check that can be waived.");
        }
        if (action == Action.ACCEPT_SHORTFALL && (open == null || !open.shortfall())) {
            return Optional.of("No evaluation has fallen short of the published values.");
        }
        if (action == Action.ACCEPT_SHORTFALL && open != null && !open.sound()) {
            return Optional.of(
                    "A shortfall can be accepted only on samples that pass the required checks, and these failed: "
                            + Labels.ofChecks(open.failedChecks()) + ".");
        }
        return Optional.empty();
    }

    private static boolean belongsTo(Stage stage, Action action) {
        return switch (action) {
            case START_EVALUATION -> stage.isStageOne();
            case RECORD_RESPONSE, SUBMIT_EVALUATION, ACCEPT_SHORTFALL -> stage == Stage.EVALUATION;
            case START_REASSESSMENT -> stage != Stage.REASSESSMENT;
            case TRY_ANOTHER_RESPONSE, PLAN_REASSESSMENT -> stage == Stage.REASSESSMENT;
            case PIN_VERSION -> stage == Stage.MONITORING;
            case WAIVE, RECORD_APPROVAL -> true;
        };
    }
}
