package org.gradewatch.api.groups;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.jspecify.annotations.Nullable;

/** @param reason needed when it takes the place of values in force */
public record ApprovalRequest(
        LocalDate approvedOn,
        List<ApprovedValue> values,
        @Nullable String reason) {}
