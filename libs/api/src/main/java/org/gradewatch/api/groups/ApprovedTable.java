package org.gradewatch.api.groups;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.jspecify.annotations.Nullable;

/** A group's design values as the lumber authority approved them. It never changes: a later one takes its place. */
public record ApprovedTable(
        long id,
        String group,
        LocalDate approvedOn,
        List<ApprovedValue> values,
        @Nullable String reason,
        String enteredBy,
        Instant enteredAt) {
    public Optional<ApprovedValue> of(GradeSize cell) {
        return values.stream()
                .filter(row -> row.grade().equals(cell.grade()) && row.size().equals(cell.size()))
                .findFirst();
    }

    /** False where a version records a later approval of its own values, which are then those in force. */
    public boolean outranks(@Nullable LocalDate versionApprovedOn) {
        return versionApprovedOn == null || !versionApprovedOn.isAfter(approvedOn);
    }
}
