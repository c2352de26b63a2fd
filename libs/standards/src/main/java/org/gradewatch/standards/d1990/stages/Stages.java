package org.gradewatch.standards.d1990.stages;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * The three stages of D1990 Sections 13 to 16 and Appendix X11, as a pure function from a state and a command to
 * events. A low result counts whatever the sample is like, while one that is not low counts only if it is {@linkplain Soundness sound}.
 */
public final class Stages {

    private Stages() {}

    /**
     * @throws ActionRefusedException if the state does not allow the command
     * @throws InvalidInputException if the command makes no sense in any state
     */
    public static List<StageEvent> decide(ProgramState state, Command command, Instant now) {
        if (command instanceof Command.ByEngineer action) {
            return new EngineerActions(state, now).decide(action);
        }
        if (command instanceof Command.Begin begin) {
            expect(state, !state.underWay(), "The program is already under way on its baseline.");
            return List.of(new StageEvent.BaselinePinned(begin.version(), begin.approvedOn()));
        }
        if (command instanceof Command.JudgeSample judge) {
            expect(state, state.pinned() != null, "The program is still waiting for its baseline.");
            return List.of(
                    state.isMovedBy(judge.closedInSeriesAt())
                            ? outcome(state, judge.finding())
                            : new StageEvent.SampleRecorded(judge.finding()));
        }
        if (command instanceof Command.GiveAdvice advice) {
            expect(state, state.pinned() != null, "The program is still waiting for its baseline.");
            return List.of(new StageEvent.AdviceGiven(advice.sample(), advice.warned()));
        }
        if (command instanceof Command.JudgeEvaluation judge) {
            boolean awaited = !state.submitted().isEmpty()
                    && state.submitted().equals(judge.finding().samples());
            expect(state, awaited, "These samples are not the ones submitted for evaluation.");
            // Wood from before the response cannot show that the response has failed (15.4).
            return List.of(
                    judge.lowOnlyBeforeResponse()
                                    && judge.finding().failedChecks().contains(Soundness.TESTED_SINCE_RESPONSE)
                            ? new StageEvent.FoundInconclusive(judge.finding())
                            : outcome(state, judge.finding()));
        }
        if (command instanceof Command.Reassess reassess) {
            expect(state, state.stage() == Stage.REASSESSMENT, "The program is not being reassessed.");
            return List.of(outcome(state, reassess));
        }
        return checkClock(state, dayOf(now));
    }

    public static List<Action> allowedActions(ProgramState state) {
        return Arrays.stream(Action.values())
                .filter(action -> Permissions.obstacle(state, action).isEmpty())
                .toList();
    }

    /** The clock counts days in UTC. */
    public static LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneOffset.UTC);
    }

    /** What a finding means in Stage 1 (14.3, 15.1) or Stage 2 (15.4, 16.1). */
    static StageEvent outcome(ProgramState state, Finding finding) {
        if (!finding.low().isEmpty()) {
            if (state.stage() == Stage.EVALUATION) {
                return new StageEvent.ReassessmentRequired(finding);
            }
            return Collections.disjoint(state.suspects(), finding.low())
                    ? new StageEvent.ActionLevelReached(finding)
                    : new StageEvent.EvaluationRequired(finding);
        }
        if (state.stage() == Stage.EVALUATION) {
            return finding.sound() && !finding.shortfall()
                    ? new StageEvent.EvaluationPassed(finding)
                    : new StageEvent.FoundInconclusive(finding);
        }
        if (!finding.sound()) {
            return new StageEvent.FoundInconclusive(finding);
        }
        return state.stage() == Stage.CONFIRMING
                ? new StageEvent.ShiftNotConfirmed(finding, state.suspects())
                : new StageEvent.NoShiftFound(finding);
    }

    /** New values end the doubt, so their samples must be sound even if they are low (16.1). */
    private static StageEvent outcome(ProgramState state, Command.Reassess offer) {
        if (!offer.objections().isEmpty()) {
            return new StageEvent.VersionDeclined(offer.version(), offer.objections());
        }
        Finding finding = offer.finding();
        return finding == null || finding.sound()
                ? new StageEvent.DesignValuesRevised(
                        Objects.requireNonNull(state.pinned()), offer.version(), offer.approvedOn())
                : new StageEvent.VersionDeclined(
                        offer.version(),
                        List.of("Its new samples fail a required check."),
                        finding,
                        offer.approvedOn());
    }

    private static List<StageEvent> checkClock(ProgramState state, LocalDate today) {
        FiveYearClock clock = state.clock();
        if (clock == null || clock.phaseOn(today).compareTo(clock.announced()) <= 0) {
            return List.of();
        }
        return List.of(
                clock.phaseOn(today) == FiveYearClock.Phase.DUE
                        ? new StageEvent.MonitoringDue(clock.dueOn())
                        : new StageEvent.MonitoringOverdue(clock.dueOn()));
    }

    private static void expect(ProgramState state, boolean condition, String otherwise) {
        if (!condition) {
            throw new ActionRefusedException(state, otherwise);
        }
    }
}
