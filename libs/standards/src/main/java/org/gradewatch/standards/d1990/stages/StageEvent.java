package org.gradewatch.standards.d1990.stages;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** Something that has happened to a program. Its state is the sum of these; see {@link ProgramState#after}. */
public sealed interface StageEvent {

    record BaselinePinned(VersionId version, LocalDate approvedOn) implements StageEvent {}

    /** Judged during Stage 2 or 3, so it moves nothing. */
    record SampleRecorded(Finding finding) implements StageEvent {}

    /** No Wilcoxon test was made, so it moves no stage and is no test for the five-year cycle. */
    record AdviceGiven(String sample, List<Property> warned) implements StageEvent {}

    record NoShiftFound(Finding finding) implements StageEvent {}

    /** Nothing is low, but the evidence is too poor to say that all is well. */
    record FoundInconclusive(Finding finding) implements StageEvent {}

    record ActionLevelReached(Finding finding) implements StageEvent {}

    record ShiftNotConfirmed(Finding finding, List<Property> cleared) implements StageEvent {}

    /** @param finding absent when the engineer chose to evaluate */
    record EvaluationRequired(@Nullable Finding finding) implements StageEvent {}

    record ResponseRecorded(Response response) implements StageEvent {}

    /** The response keeps the time at which it was first recorded. */
    record ResponseCorrected(Response response) implements StageEvent {}

    record EvaluationSubmitted(List<String> samples) implements StageEvent {}

    record ChecksWaived(List<String> samples, List<String> checks) implements StageEvent {}

    record ShortfallAccepted(List<String> samples) implements StageEvent {}

    record EvaluationPassed(Finding finding) implements StageEvent {}

    /** @param finding absent when the engineer chose to reassess */
    record ReassessmentRequired(@Nullable Finding finding) implements StageEvent {}

    record EvaluationResumed() implements StageEvent {}

    record ReassessmentPlanned(ReassessmentPlan plan) implements StageEvent {}

    /**
     * @param unsound present if only failed checks stand in the way, so that a waiver can still adopt the version
     * @param approvedOn the version's, for that case
     */
    record VersionDeclined(
            VersionId version,
            List<String> objections,
            @Nullable Finding unsound,
            @Nullable LocalDate approvedOn) implements StageEvent {
        public VersionDeclined(VersionId version, List<String> objections) {
            this(version, objections, null, null);
        }
    }

    record DesignValuesRevised(
            VersionId from, VersionId to, @Nullable LocalDate approvedOn) implements StageEvent {}

    record ApprovalRecorded(LocalDate approvedOn) implements StageEvent {}

    record MonitoringDue(LocalDate dueOn) implements StageEvent {}

    record MonitoringOverdue(LocalDate dueOn) implements StageEvent {}
}
