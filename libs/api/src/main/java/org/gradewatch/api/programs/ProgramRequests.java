package org.gradewatch.api.programs;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.jspecify.annotations.Nullable;

/** The bodies of an engineer's requests to a program. */
public final class ProgramRequests {

    /** @param refuseOld whether to refuse a sample whose pieces were tested over a year ago */
    public record SampleSubmission(String sample, @Nullable Boolean refuseOld) {}

    public record SampleWithdrawal(String sample, String reason) {}

    public record ActionReason(String reason) {}

    /**
     * @param cells those affected besides the program's own
     * @param correction whether this mends the record of the response in force; if absent, whether it reads nearly alike
     */
    public record CauseAndResponse(
            String cause,
            String response,
            @Nullable List<GradeSize> cells,
            @Nullable String reason,
            @Nullable Boolean correction) {}

    public record EvaluationSamples(
            List<String> samples, @Nullable String reason) {}

    /** @param samples those of the result that is meant; if a later result has replaced it, nothing is waived */
    public record ChecksToWaive(
            List<String> checks, @Nullable List<String> samples, String reason) {}

    /** @param samples as for {@link ChecksToWaive} */
    public record ShortfallToAccept(@Nullable List<String> samples, String reason) {}

    /** @param cells a partial matrix, which always includes the program's own cell */
    public record MatrixToReassess(
            @Nullable String study,
            @Nullable Integer version,
            @Nullable List<GradeSize> cells,
            String reason) {}

    public record VersionToPin(@Nullable String study, int version, String reason) {}

    public record ApprovalDate(LocalDate approvedOn, String reason) {}

    private ProgramRequests() {}
}
