package org.gradewatch.api.programs;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.d1990.stages.ReassessmentPlan;
import org.gradewatch.standards.d1990.stages.Response;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * A program as the API shows it. In a list it comes without its last three components.
 *
 * @param version the pinned one; absent while the program waits for its baseline
 * @param inconclusiveSamples those of the result that a waiver would apply to
 * @param waitingFor what must arrive before the program can go on, in sentences
 * @param verdicts the latest, oldest first; {@code verdictCount} says how many there are in all
 */
public record ProgramView(
        String name,
        String subject,
        String study,
        @Nullable Integer version,
        @Nullable Integer latestVersion,
        @Nullable NewerVersion newerVersion,
        Grade grade,
        NominalSize size,
        List<Property> properties,
        @Nullable String series,
        @Nullable Integer firstPlace,
        @Nullable List<String> species,
        @Nullable Integer leastPieces,
        Stage stage,
        String status,
        String nextStep,
        boolean needsAttention,
        List<Property> suspects,
        List<String> allowedActions,
        List<String> waivableChecks,
        List<String> inconclusiveSamples,
        List<String> waitingFor,
        List<String> queuedSamples,
        @Nullable Response response,
        @Nullable ReassessmentPlan reassessmentPlan,
        @Nullable Cycle clock,
        int verdictCount,
        @Nullable LatestVerdict latest,
        @Nullable List<Verdict> verdicts,
        @Nullable List<Assessment> evaluations,
        @Nullable List<Assessment> reassessments) {

    /**
     * The five-year clock as of today.
     *
     * @param untested whether it was started with no sound verdict on record, which {@code note} puts in words
     */
    public record Cycle(
            LocalDate runsFrom,
            LocalDate dueOn,
            long daysUntilDue,
            FiveYearClock.Phase state,
            boolean untested,
            @Nullable String note) {}
}
