package org.gradewatch.reporting.samples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.files.FieldName;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reports.templates.Numbers;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;

/** The fields of a specimen, as forms offer and take them. */
public final class SpecimenFields {
    static final String INPUT_PREFIX = "value.";

    private static final Pattern HELD_FIGURE = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");
    /** Two fewer than a converted figure keeps, so that 48.3 MPa comes back as 48.3. */
    private static final MathContext AS_FIRST_WRITTEN = new MathContext(10);

    private static final Map<String, String> LABELS =
            FieldName.all().stream().collect(Collectors.toMap(FieldName::name, FieldName::label));

    /** A text box for one field. */
    public record FieldBox(String name, String label, String value) {}

    private SpecimenFields() {}

    static String label(String field) {
        return LABELS.getOrDefault(field, Labels.of(field));
    }

    /** Without its unit. */
    static String bareLabel(String field) {
        return label(field).replaceFirst(" \\(.*", "");
    }

    /** The same field in the unit in which this reader sees it, such as {@code width_mm} for {@code width_in}. */
    static String asSeenIn(StressUnit reader, String field) {
        return QuantityUnit.ending(field)
                .map(held -> field.substring(0, field.length() - held.suffix().length()) + "_"
                        + reader.label(held)
                                .toLowerCase(Locale.ROOT)
                                .replace("/", "_per_")
                                .replaceAll("[.°]", ""))
                .filter(SpecimenFields::isField)
                .orElse(field);
    }

    /** A rejected row's fields, to be corrected. Its own figures stay as it gave them; those that we converted follow the reader. */
    static Map<String, String> toCorrect(Rejection row, StressUnit reader) {
        Set<String> ownDigits =
                row.sent().values().stream().map(SpecimenFields::digits).collect(Collectors.toSet());
        List<String> atFault =
                row.problems().stream().map(RejectionCause::field).toList();
        Map<String, String> values = new LinkedHashMap<>();
        row.fields().forEach((field, text) -> {
            String seen = asSeenIn(reader, field);
            boolean ours = HELD_FIGURE.matcher(text).matches()
                    && !ownDigits.contains(digits(text))
                    && !atFault.contains(field);
            if (ours && !seen.equals(field) && !row.fields().containsKey(seen)) {
                double figure = reader.shown(new Quantity(
                        Double.parseDouble(text), QuantityUnit.ending(field).orElseThrow()));
                values.put(seen, Numbers.plain(BigDecimal.valueOf(figure).round(AS_FIRST_WRITTEN)));
            } else {
                values.put(field, text);
            }
        });
        return values;
    }

    /** Alike for 7,450 and 7450.0. */
    private static String digits(String figure) {
        return figure.replaceAll("\\D", "").replaceAll("^0+|0+$", "");
    }

    /** Ingest's refusal of a typed row, in the reader's words and at its box. */
    static Problem refused(Problem refusal, StressUnit reader) {
        var cause = new RejectionCause(
                refusal.member("field").map(String::valueOf).orElse("row"),
                String.valueOf(refusal.getMessage()),
                refusal.said().unlessPlain());
        return new Problem(refusal.status(), SampleFormats.explained(cause, reader))
                .with("field", INPUT_PREFIX + cause.field());
    }

    static boolean isField(String name) {
        return LABELS.containsKey(name);
    }

    static List<Option> options() {
        return FieldName.all().stream()
                .map(field -> new Option(field.name(), field.label()))
                .toList();
    }

    /** Boxes for the fields that are always offered, and for those that have a value. */
    static List<FieldBox> inputs(List<String> offered, Map<String, String> values) {
        Map<String, String> all = new LinkedHashMap<>();
        offered.forEach(field -> all.put(field, ""));
        all.putAll(values);
        return all.entrySet().stream()
                .map(one -> new FieldBox(INPUT_PREFIX + one.getKey(), label(one.getKey()), one.getValue()))
                .toList();
    }

    /** The values in those boxes, and that of the one further field that a form lets its user add. */
    static Map<String, String> typedIn(Form form) {
        Map<String, String> values = new LinkedHashMap<>();
        form.names().stream()
                .filter(name -> name.startsWith(INPUT_PREFIX))
                .sorted()
                .forEach(name ->
                        form.text(name).ifPresent(value -> values.put(name.substring(INPUT_PREFIX.length()), value)));
        if (form.text("other_field").isPresent() != form.text("other_value").isPresent()) {
            throw new InvalidInputException("other_value", "Give both the other field and its value, or neither.");
        }
        form.text("other_field").ifPresent(field -> values.put(field, form.required("other_value")));
        return values;
    }
}
