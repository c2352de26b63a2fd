package org.gradewatch.api.samples;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.gradewatch.files.ReadReport;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an upload, given once its rows are on disk.
 *
 * @param rejected the first 1,000 rejected rows
 * @param reading how a file's columns were read; absent for JSON that needs no remark
 * @param warnings what the sender should check although it rejected no row; absent if there is nothing
 * @param requests the rows that were kept for an engineer to decide; absent if there are none
 */
public record Receipt(
        int accepted,
        int duplicates,
        int rejectedCount,
        List<Refusal> rejected,
        @Nullable ReadReport reading,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<KeptRequest> requests) {
    /** No warnings have no key in JSON. */
    public Receipt {
        warnings = Objects.requireNonNullElse(warnings, List.of());
        requests = Objects.requireNonNullElse(requests, List.of());
    }

    public record KeptRequest(int row, long id, RequestState state) {}

    public record Refusal(
            int row, String field, String message, @Nullable Message wording) {}
}
