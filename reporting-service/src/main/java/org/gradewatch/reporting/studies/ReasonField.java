package org.gradewatch.reporting.studies;

import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Labels;

/** A box of the publishing form that asks why the values hold although a check failed, or could not run. */
public record ReasonField(Diagnostic check) {

    public String field() {
        return (check.blocks() ? "waiver." : "reason.") + check.name();
    }

    public String label() {
        return (check.blocks() ? "Reason for waiving " : "Reason for publishing without ") + quoted();
    }

    /** The API would do without the reason for a check that could not run; the page does not. */
    String reasonIn(Form form) {
        return form.text(field())
                .orElseThrow(() -> new InvalidInputException(
                        field(),
                        check.blocks()
                                ? "The check " + quoted() + " failed. Mend it, or say why the values hold."
                                : "The required check " + quoted()
                                        + " could not run. Say why the values hold without it."));
    }

    private String quoted() {
        return "“" + Labels.ofCheck(check.name()) + "”";
    }
}
