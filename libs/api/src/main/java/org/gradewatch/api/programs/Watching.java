package org.gradewatch.api.programs;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dry design values that a program holds new samples against today.
 *
 * @param othersBehind how many programs of its group are still on a version that this one has left
 * @param statedApproval the approval that was given for the program itself; never a day of publishing
 * @param strongerTest present if it has moved to a version whose pieces allow a stronger test than it makes
 */
public record Watching(
        @Nullable String group,
        List<WatchedValue> values,
        int othersBehind,
        @Nullable LocalDate statedApproval,
        @Nullable String strongerTest) {
    /** @param approvedOn present if {@code psi} is an approved value; otherwise it is the version's */
    public record WatchedValue(
            String symbol,
            double psi,
            @Nullable LocalDate approvedOn,
            @Nullable Integer derivedPsi) {}

    public boolean approved() {
        return values.stream().anyMatch(value -> value.approvedOn() != null);
    }
}
