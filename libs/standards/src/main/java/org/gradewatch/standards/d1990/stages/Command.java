package org.gradewatch.standards.d1990.stages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** Something put to a program: by its engineer, by arriving test results, or by the calendar. */
public sealed interface Command {

    /** A command that only an engineer gives. */
    sealed interface ByEngineer extends Command {}

    /** The baseline has arrived. Until the program has acted on it, another may take its place. */
    record Begin(VersionId version, LocalDate approvedOn) implements Command {}

    /** @param closedInSeriesAt when a series closed the sample; absent if an engineer submitted it */
    record JudgeSample(Finding finding, @Nullable Instant closedInSeriesAt) implements Command {}

    /**
     * The submitted samples of an evaluation have been tested against the baseline.
     *
     * @param lowOnlyBeforeResponse whether nothing is low without the pieces that were tested before the response
     */
    record JudgeEvaluation(Finding finding, boolean lowOnlyBeforeResponse) implements Command {
        public JudgeEvaluation(Finding finding) {
            this(finding, false);
        }
    }

    /**
     * A version is offered to end Stage 3; see {@link SampleMatrix#objectionsTo}.
     *
     * @param finding of its new samples against the old version, if they were tested
     */
    record Reassess(
            VersionId version,
            @Nullable LocalDate approvedOn,
            List<String> objections,
            @Nullable Finding finding) implements Command {
        public Reassess(VersionId version, @Nullable LocalDate approvedOn, List<String> objections) {
            this(version, approvedOn, objections, null);
        }
    }

    /** A sample was held against the design values alone, for want of baseline pieces. */
    record GiveAdvice(String sample, List<Property> warned) implements Command {}

    record CheckClock() implements Command {}

    record StartEvaluation() implements ByEngineer {}

    record RecordResponse(String cause, String response, List<GradeSize> cells) implements ByEngineer {}

    /** Mends the record of the response that is in force. What was tested since it still counts. */
    record CorrectResponse(String cause, String response, List<GradeSize> cells) implements ByEngineer {}

    /** Takes the place of an earlier submission that is still waiting. */
    record SubmitEvaluation(List<String> samples) implements ByEngineer {}

    /** Waives failed checks of the latest finding, which was inconclusive. */
    record Waive(List<String> checks) implements ByEngineer {}

    record AcceptShortfall() implements ByEngineer {}

    record StartReassessment() implements ByEngineer {}

    record TryAnotherResponse() implements ByEngineer {}

    record PlanReassessment(String study, @Nullable Integer version, List<GradeSize> cells) implements ByEngineer {}

    record PinVersion(VersionId version, @Nullable LocalDate approvedOn) implements ByEngineer {}

    record RecordApproval(LocalDate approvedOn) implements ByEngineer {}
}
