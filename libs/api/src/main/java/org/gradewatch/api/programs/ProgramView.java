package org.gradewatch.api.programs;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gradewatch.api.Editable;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.years.PastVerdict;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.ReassessmentPlan;
import org.gradewatch.standards.d1990.stages.Response;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * A program as the API shows it. In a list it comes without its last five components.
 *
 * @param version the pinned one; absent while the program waits for its baseline
 * @param inconclusiveSamples those of the result that a waiver would apply to
 * @param evaluationSamples those submitted in Stage 2 and not judged yet
 * @param waitingFor what must arrive before the program can go on, in sentences
 * @param awaitedSignOff the version or result without whose sign-off the program does not go on
 * @param pastVerdicts the latest by date, oldest first; {@code pastSampleCount} says how many past samples there are
 * @param changeable whether its definition can still be corrected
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
        @Nullable Message statusWording,
        String nextStep,
        boolean needsAttention,
        List<Property> suspects,
        List<String> allowedActions,
        List<String> waivableChecks,
        List<String> inconclusiveSamples,
        List<String> waitingFor,
        List<String> queuedSamples,
        List<String> evaluationSamples,
        @Nullable Response response,
        @Nullable ReassessmentPlan reassessmentPlan,
        @Nullable Cycle clock,
        int verdictCount,
        @Nullable LatestVerdict latest,
        List<SignOff> versionSignOffs,
        @Nullable SignOffSubject awaitedSignOff,
        Boolean retired,
        @Nullable Retirement retirement,
        Boolean changeable,
        int pastSampleCount,
        @Nullable UntestedCell untested,
        @Nullable Watching watching,
        @Nullable List<PastVerdict> pastVerdicts,
        @Nullable List<Verdict> verdicts,
        @Nullable List<Assessment> evaluations,
        @Nullable List<Assessment> reassessments)
        implements Editable {
    public ProgramView {
        Objects.requireNonNull(stage, "stage");
        retired = Boolean.TRUE.equals(retired);
        changeable = Boolean.TRUE.equals(changeable);
    }

    /** What engineers have set, and the stage, on which each of their actions depends. */
    public record Position(
            String study,
            @Nullable Integer version,
            Grade grade,
            NominalSize size,
            List<Property> properties,
            @Nullable String series,
            @Nullable Integer firstPlace,
            @Nullable List<String> species,
            @Nullable Integer leastPieces,
            Stage stage,
            @Nullable LocalDate approvedOn,
            @Nullable String cause,
            @Nullable String response,
            List<String> affectedCells,
            List<String> evaluationSamples,
            @Nullable String plannedReassessment,
            boolean retired) {}

    @Override
    public Position editable() {
        return new Position(
                study,
                version,
                grade,
                size,
                properties,
                series,
                firstPlace,
                species,
                leastPieces,
                stage,
                clock == null ? null : clock.runsFrom(),
                response == null ? null : response.cause(),
                response == null ? null : response.response(),
                response == null
                        ? List.of()
                        : response.cells().stream().map(GradeSize::toString).toList(),
                evaluationSamples,
                reassessmentPlan == null ? null : inBrief(reassessmentPlan),
                retired);
    }

    public boolean byAdviceAlone() {
        return untested == UntestedCell.ADVICE_ONLY;
    }

    public Message statusSaid() {
        return statusWording == null ? Message.plain(status) : statusWording;
    }

    /** Its evaluations or its reassessments, for a program that does not come from a list. */
    public List<Assessment> results(SignOffSubject.Kind kind) {
        return Objects.requireNonNull(kind == SignOffSubject.Kind.EVALUATION ? evaluations : reassessments);
    }

    public GradeSize cell() {
        return new GradeSize(grade, size);
    }

    private static String inBrief(ReassessmentPlan plan) {
        return (plan.version() == null ? plan.study() : new VersionId(plan.study(), plan.version()))
                + plan.cells().stream().map(cell -> ", " + cell).collect(Collectors.joining());
    }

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
            @Nullable String note,
            @Nullable Message noteWording) {}
}
