package org.gradewatch.reporting.grading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Quantity;

/** Reads a calculator's form, which may have been typed in either system of units. */
final class GradingInputs {
    private static final String OUTLINE = "profile_points_in";
    private static final Pattern COORDINATE = Pattern.compile("[^\\s,;]+");

    private GradingInputs() {}

    /** By their names in the API, and in its units. */
    static Map<String, Object> of(Form form) {
        var inputs = new TreeMap<String, Object>();
        form.names().forEach(name -> read(form, name).ifPresent(value -> inputs.put(name, value)));
        return inputs;
    }

    /** The form to show again. An outline is plain text, so it is converted here when the reader has switched units. */
    static Form shownIn(StressUnit reader, Map<String, List<String>> fields) {
        Form form = Form.of(fields);
        if (unitOf(form) == reader) {
            return form;
        }
        var converted = new HashMap<>(fields);
        form.text(OUTLINE)
                .ifPresent(text -> converted.put(OUTLINE, List.of(eachCoordinate(text, typed -> {
                    try {
                        return reader.typed(Quantity.inches(inches(form, typed)));
                    } catch (InvalidInputException notANumber) {
                        return typed;
                    }
                }))));
        return Form.of(converted);
    }

    private static Optional<?> read(Form form, String name) {
        if (name.equals(OUTLINE)) {
            return form.text(name).map(text -> eachCoordinate(text, typed -> String.valueOf(inches(form, typed))));
        }
        if (name.endsWith("_psi")) {
            return form.stressPsi(name);
        }
        if (name.endsWith("_sq_in")) {
            return form.areaSqIn(name);
        }
        return name.endsWith("_in") && !name.endsWith("_per_in") ? form.lengthIn(name) : form.text(name);
    }

    private static String eachCoordinate(String outline, UnaryOperator<String> change) {
        return COORDINATE.matcher(outline).replaceAll(typed -> Matcher.quoteReplacement(change.apply(typed.group())));
    }

    private static double inches(Form form, String typed) {
        return Form.of(Map.of(OUTLINE, List.of(typed), "_units", form.all("_units")))
                .lengthIn(OUTLINE)
                .orElseThrow();
    }

    private static StressUnit unitOf(Form form) {
        return StressUnit.named(form.text("_units").orElse(null));
    }
}
