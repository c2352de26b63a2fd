package org.gradewatch.reporting.pages;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Editable;
import org.gradewatch.reports.templates.Numbers;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.reports.templates.Words;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** During one rendering, gives the form that was submitted its typed values and its problem back. */
public final class FormState {
    private final Form submitted;
    private final @Nullable FormProblem problem;
    private @Nullable String openAction;
    private boolean problemShown;

    /** A stress as its input box shows it, and the exact value behind that. */
    public record ShownStress(String text, @Nullable String psi) {}

    FormState(Form submitted, @Nullable FormProblem problem) {
        this.submitted = submitted;
        this.problem = problem;
    }

    void enter(String action) {
        openAction = action;
    }

    void leave() {
        openAction = null;
    }

    /** The problem that no form on the page has shown, as when the form is no longer there. */
    Optional<String> unshownProblem() {
        return problemShown || problem == null ? Optional.empty() : Optional.of(problem.message());
    }

    @Nullable
    String problemOfOpenForm() {
        if (problem == null || !inSubmittedForm()) {
            return null;
        }
        problemShown = true;
        return problem.message();
    }

    boolean isAtFault(String name) {
        return problem != null && inSubmittedForm() && name.equals(problem.field());
    }

    String text(String name, @Nullable Object preset) {
        if (wasTyped(name)) {
            return submitted.text(name).orElse("");
        }
        return preset == null ? "" : plain(preset);
    }

    boolean isChosen(String name, @Nullable Object preset, Object option) {
        return chosen(name, preset).contains(plain(option));
    }

    List<String> chosen(String name, @Nullable Object preset) {
        if (wasTyped(name)) {
            return submitted.all(name);
        }
        Collection<?> chosen = preset instanceof Collection<?> all ? all : preset == null ? List.of() : List.of(preset);
        return chosen.stream().map(FormState::plain).toList();
    }

    /** A form shown again keeps what it was first read from, until its user has been told what has changed since. */
    String was(Editable current) {
        boolean told = problem != null && problem.outOfDate();
        return submitted
                .text(Edit.FIELD)
                .filter(first -> inSubmittedForm() && !told)
                .orElseGet(() -> Edit.of(current).text());
    }

    /** What was typed is converted when the user has since switched units. */
    ShownStress stress(String name, @Nullable Object presetPsi, StressUnit unit) {
        try {
            Optional<Double> psi = wasTyped(name)
                    ? submitted.stressPsi(name)
                    : presetPsi instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
            return psi.map(value -> new ShownStress(unit.typed(value), value.toString()))
                    .orElseGet(() -> new ShownStress("", null));
        } catch (InvalidInputException notANumber) {
            return new ShownStress(text(name, null), null);
        }
    }

    private boolean inSubmittedForm() {
        return submitted
                .text("_form")
                .filter(action -> action.equals(openAction))
                .isPresent();
    }

    // A link may carry some fields without saying which form they belong to.
    private boolean wasTyped(String name) {
        return submitted.has("_form") ? inSubmittedForm() : submitted.has(name);
    }

    static String plain(Object value) {
        if (value instanceof Collection<?> list) {
            return String.join(", ", list.stream().map(FormState::plain).toList());
        }
        return value instanceof Double number ? Numbers.plain(BigDecimal.valueOf(number)) : Words.keyOf(value);
    }
}
