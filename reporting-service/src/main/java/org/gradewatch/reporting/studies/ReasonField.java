package org.gradewatch.reporting.studies;

import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.working.InvalidInputException;

/** The box of the publishing form that asks why the values may go without a required check. */
record ReasonField(String name, String field, String label, String message) {

    static List<ReasonField> of(DerivationResult draft) {
        return UnrunCheck.among(draft.diagnostics(), List.of()).stream()
                .map(UnrunCheck::check)
                .map(check -> new ReasonField(
                        check.name(),
                        "reason." + check.name(),
                        "Reason for publishing without “" + check.name().replace('_', ' ') + "”",
                        check.message()))
                .toList();
    }

    /** The reason as the API takes it. The API would do without one; the page does not. */
    Map<String, String> filledIn(Form form) {
        String reason = form.text(field)
                .orElseThrow(() -> new InvalidInputException(
                        field,
                        "The required check “" + name.replace('_', ' ')
                                + "” could not run. Say why the values hold without it."));
        return Map.of("name", name, "reason", reason);
    }
}
