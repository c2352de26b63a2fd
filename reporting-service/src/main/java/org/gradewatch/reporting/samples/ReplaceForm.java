package org.gradewatch.reporting.samples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reports.templates.Numbers;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;

/** A stored piece's values in a form, and what the user changed. A box that is not touched sends nothing. */
final class ReplaceForm {
    private static final String SHOWN = "shown.";
    private static final MathContext CONVERTED = new MathContext(6);

    private ReplaceForm() {}

    static List<SpecimenFields.FieldBox> boxes(Specimen piece, StressUnit reader) {
        Map<String, String> values = new LinkedHashMap<>();
        stored(piece).forEach((field, value) -> {
            String seen = SpecimenFields.asSeenIn(reader, String.valueOf(field));
            values.put(
                    seen,
                    value instanceof Double figure
                            ? figure(String.valueOf(field), seen, figure, reader)
                            : String.valueOf(value));
        });
        values.keySet().removeAll(List.of("specimen_id", "replaces"));
        return SpecimenFields.inputs(List.of(), values);
    }

    private static String figure(String field, String seen, double figure, StressUnit reader) {
        return Numbers.plain(
                seen.equals(field)
                        ? BigDecimal.valueOf(figure)
                        : BigDecimal.valueOf(reader.shown(new Quantity(
                                        figure, QuantityUnit.ending(field).orElseThrow())))
                                .round(CONVERTED));
    }

    static Map<String, String> changes(Specimen piece, Form form) {
        Map<String, String> changes = new LinkedHashMap<>(SpecimenFields.typedIn(form));
        for (String name : form.names()) {
            if (name.startsWith(SHOWN + SpecimenFields.INPUT_PREFIX)) {
                String field = name.substring((SHOWN + SpecimenFields.INPUT_PREFIX).length());
                changes.putIfAbsent(field, "");
                changes.remove(field, form.text(name).orElse(""));
            }
        }
        // A value in another unit takes the place of the stored one.
        for (Object held : stored(piece).keySet()) {
            String field = String.valueOf(held);
            if (Stream.of(StressUnit.values())
                    .anyMatch(unit -> changes.containsKey(SpecimenFields.asSeenIn(unit, field)))) {
                changes.putIfAbsent(field, "");
            }
        }
        return changes;
    }

    private static Map<?, ?> stored(Specimen piece) {
        return Json.MAPPER.convertValue(piece, Map.class);
    }
}
