package org.gradewatch.monitoring.programs.results;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.standards.d1990.stages.Action;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.jspecify.annotations.Nullable;

/**
 * The move of stage that a result calls for, while it waits for a sign-off. One of its three events is present.
 *
 * @param at when it was decided
 */
record HeldMove(
        SignOffSubject result,
        StageEvent.@Nullable EvaluationPassed passed,
        StageEvent.@Nullable ReassessmentRequired failed,
        StageEvent.@Nullable DesignValuesRevised revised,
        Signature signature,
        Grounds grounds,
        Instant at) {

    static HeldMove of(SignOffSubject result, StageEvent move, Signature signature, Grounds grounds, Instant at) {
        return new HeldMove(
                result,
                move instanceof StageEvent.EvaluationPassed passed ? passed : null,
                move instanceof StageEvent.ReassessmentRequired failed ? failed : null,
                move instanceof StageEvent.DesignValuesRevised revised ? revised : null,
                signature,
                grounds,
                at);
    }

    /** The kind of result that this event settles, if it does. An engineer's choice of Stage 3 rests on none. */
    static Optional<SignOffSubject.Kind> settledBy(StageEvent event, Stage stage) {
        if (event instanceof StageEvent.EvaluationPassed
                || (event instanceof StageEvent.ReassessmentRequired required && required.finding() != null)) {
            return Optional.of(SignOffSubject.Kind.EVALUATION);
        }
        return event instanceof StageEvent.DesignValuesRevised && stage == Stage.REASSESSMENT
                ? Optional.of(SignOffSubject.Kind.REASSESSMENT)
                : Optional.empty();
    }

    StageEvent event() {
        return passed != null ? passed : failed != null ? failed : Objects.requireNonNull(revised);
    }

    /** New values need their own sign-off as well. */
    List<SignOffSubject> needs() {
        return revised == null ? List.of(result) : List.of(result, SignOffSubject.of(revised.to()));
    }

    /** A low evaluation cannot be set aside for other samples. */
    boolean allows(Action action) {
        return action != Action.WAIVE
                && action != Action.ACCEPT_SHORTFALL
                && (failed == null || action == Action.START_REASSESSMENT || action == Action.RECORD_APPROVAL);
    }

    String inWords() {
        if (revised != null) {
            return "Reassessment " + result.number() + " would move the program to " + revised.to() + ".";
        }
        return "Evaluation " + result.number()
                + (failed == null
                        ? " passed, which would return the program to Stage 1."
                        : " is still low, so the design values must be reassessed.");
    }
}
