package org.gradewatch.reporting.pages;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.Editable;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.Numbers;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.jspecify.annotations.Nullable;

/** During one rendering, gives the form that was submitted its typed values and its problem back. */
public final class FormState {
    private final Form submitted;
    private final @Nullable FormProblem problem;
    private @Nullable String openAction;
    private boolean problemShown;

    /** A quantity as its input box shows it, and the hidden field with the exact value behind that. */
    public record ShownQuantity(String text, String unit, String exactName, String exact) {}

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
    ShownQuantity quantity(String fieldType, String name, @Nullable Object preset, StressUnit reader) {
        QuantityUnit unit = switch (fieldType) {
            case "stress" -> QuantityUnit.PSI;
            case "area" -> QuantityUnit.SQUARE_INCH;
            case "temperature" -> QuantityUnit.FAHRENHEIT;
            default -> QuantityUnit.INCH;
        };
        try {
            List<Double> values = !wasTyped(name)
                    ? figures(preset)
                    : fieldType.equals("lengths")
                            ? submitted.lengthsIn(name)
                            : submitted.quantity(name, unit).stream().toList();
            String text = plain(values.stream()
                    .map(value -> reader.typed(new Quantity(value, unit)))
                    .toList());
            return new ShownQuantity(text, reader.label(unit), Form.exactName(name, unit), Formats.joined(values));
        } catch (InvalidInputException notANumber) {
            return new ShownQuantity(text(name, null), reader.label(unit), "", "");
        }
    }

    private static List<Double> figures(@Nullable Object preset) {
        return (preset instanceof Collection<?> all ? all.stream() : Stream.ofNullable(preset))
                .filter(Number.class::isInstance)
                .map(value -> ((Number) value).doubleValue())
                .toList();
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
        return value instanceof Double number ? Numbers.plain(BigDecimal.valueOf(number)) : Labels.keyOf(value);
    }
}
