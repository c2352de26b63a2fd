package org.gradewatch.api.composite;

import java.time.Instant;
import java.util.List;
import org.gradewatch.standards.d5456.ControlPoint;
import org.gradewatch.standards.d5456.LotCheck;
import org.jspecify.annotations.Nullable;

/**
 * The check of one lot's pieces in one closed sample. It is made once and never changes.
 *
 * @param lot as the specimens name it; pieces that name none are one lot
 * @param leftOut pieces of other products or plants, or of side tests
 * @param voidedSpecimenIds voided before the check, and left out of it
 * @param rulesSince the first release with the rules that it was checked by; absent for those of 0.1.0
 */
public record LotResult(
        String sample,
        @Nullable String lot,
        int version,
        Instant closedAt,
        LotCheck.Outcome outcome,
        List<ControlPoint> points,
        List<String> doubts,
        int leftOut,
        List<String> voidedSpecimenIds,
        @Nullable String rulesSince) {

    public String title() {
        return lot == null ? "sample " + sample : "lot " + lot + " (sample " + sample + ")";
    }
}
