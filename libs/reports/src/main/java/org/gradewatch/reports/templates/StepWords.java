package org.gradewatch.reports.templates;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.gradewatch.standards.working.Step;

/** The inputs and the result of a step of working, in a reader's units. */
final class StepWords {
    /** Their values are choices. Any other text is a user's. */
    private static final Set<String> CHOICES = Set.of("loading", "load_case", "tested_load_case", "shrinkage");

    private StepWords() {}

    static List<String> inputs(Step step, StressUnit reader) {
        return step.shownInputs().entrySet().stream()
                .map(input -> Labels.ofInput(input.getKey()) + " = " + value(input.getKey(), input.getValue(), reader))
                .toList();
    }

    static String result(Step step, StressUnit reader) {
        Double result = step.result();
        String label = step.unit();
        if (result == null || label == null) {
            return result == null ? "" : Formats.precise(result);
        }
        return QuantityUnit.labelled(label)
                .map(unit -> precise(new Quantity(result, unit), reader))
                .orElseGet(() -> Formats.precise(result) + Formats.NO_BREAK_SPACE + label);
    }

    private static String value(String name, Object value, StressUnit reader) {
        Optional<QuantityUnit> unit = QuantityUnit.ending(name);
        if (unit.isPresent() && value instanceof Number number) {
            return precise(new Quantity(number.doubleValue(), unit.get()), reader);
        }
        return CHOICES.contains(name) ? Labels.inSentence(value.toString()) : Formats.precise(value);
    }

    private static String precise(Quantity quantity, StressUnit reader) {
        return Formats.precise(reader.shown(quantity)) + Formats.NO_BREAK_SPACE + reader.label(quantity.unit());
    }
}
