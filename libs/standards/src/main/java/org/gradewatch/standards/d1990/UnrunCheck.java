package org.gradewatch.standards.d1990;

import java.util.List;
import java.util.Set;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A check that D1990 requires and that the data did not allow. It blocks nothing, but the values may be too high, so it
 * is shown wherever they are.
 *
 * @param reason why the values were published all the same, if that was said
 */
public record UnrunCheck(Diagnostic check, @Nullable UnrunReason reason) {
    private static final Set<String> REQUIRED =
            Set.of("grade_quality", "grade_quality_cells", "temperature", "temperature_recorded", "regions");

    public static List<UnrunCheck> among(List<Diagnostic> diagnostics, List<UnrunReason> reasons) {
        return diagnostics.stream()
                .filter(check -> check.outcome() == Outcome.NOT_RUN && REQUIRED.contains(check.name()))
                .map(check -> new UnrunCheck(
                        check,
                        reasons.stream()
                                .filter(reason -> reason.name().equals(check.name()))
                                .findFirst()
                                .orElse(null)))
                .toList();
    }
}
