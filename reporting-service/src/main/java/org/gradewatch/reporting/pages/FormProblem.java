package org.gradewatch.reporting.pages;

import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.Labels;
import org.jspecify.annotations.Nullable;

/** Why a form was refused, and the field at fault if there is one. */
record FormProblem(@Nullable String field, String message, boolean outOfDate) {
    FormProblem(@Nullable String field, String message) {
        this(field, message, false);
    }

    static FormProblem of(Problem problem, Form form, StressUnit reader) {
        String detail = problem.said().text(reader);
        return problem.member(Precondition.CURRENT)
                .flatMap(current -> Edit.in(form).map(edit -> edit.changesTo(current)))
                .map(changes -> new FormProblem(
                        null, detail + " " + changes + " Send the form again to go ahead all the same.", true))
                .orElseGet(() -> of(problem.member("field").map(String::valueOf).orElse(null), detail));
    }

    /** A detail in lower case leaves the naming to its field, or begins with the field's JSON key. */
    static FormProblem of(@Nullable String field, String detail) {
        if (field == null || detail.isEmpty() || !Character.isLowerCase(detail.charAt(0))) {
            return new FormProblem(field, detail);
        }
        String words = Labels.ofField(field.replaceFirst("_pct$", ""));
        return new FormProblem(
                field,
                detail.startsWith(field + " ") ? words + detail.substring(field.length()) : words + ": " + detail);
    }
}
