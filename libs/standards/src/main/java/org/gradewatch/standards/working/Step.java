package org.gradewatch.standards.working;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a value's working. Inputs are numbers or text, in reading order, with the unit in the name. */
public record Step(
        String clause,
        String description,
        Map<String, Object> inputs,
        @Nullable Double result,
        @Nullable String unit,
        @Nullable Message wording)
        implements Worded {

    public Step {
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    }

    public Step(
            String clause,
            String description,
            Map<String, Object> inputs,
            @Nullable Double result,
            @Nullable String unit) {
        this(clause, description, inputs, result, unit, null);
    }

    public static Step of(String clause, Message description) {
        return new Step(clause, description.text(), Map.of(), null, null, description.unlessPlain());
    }

    public static Step of(String clause, String description) {
        return new Step(clause, description, Map.of(), null, null);
    }

    public Step with(String input, Object value) {
        var more = new LinkedHashMap<>(inputs);
        more.put(input, value);
        return new Step(clause, description, more, result, unit, wording);
    }

    /** For an input that release 0.1.0 named without its unit. It keeps that name, beside the full one. */
    public Step withBothNames(String input, Quantity value) {
        return with(input, value.value()).with(input + value.unit().suffix(), value.value());
    }

    /** The inputs, each under one name. */
    public Map<String, Object> shownInputs() {
        var shown = new LinkedHashMap<>(inputs);
        shown.keySet()
                .removeIf(name ->
                        Stream.of(QuantityUnit.values()).anyMatch(of -> inputs.containsKey(name + of.suffix())));
        return shown;
    }

    public Step gives(double value, String valueUnit) {
        return new Step(clause, description, inputs, value, valueUnit, wording);
    }

    /** For a result without a unit, such as a factor or a rank. */
    public Step gives(double value) {
        return new Step(clause, description, inputs, value, null, wording);
    }

    @Override
    public String message() {
        return description;
    }
}
