package org.gradewatch.reporting.audit;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.reporting.pages.SettingPaths;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.jspecify.annotations.Nullable;

/**
 * One field that changed, in a reader's words and units.
 *
 * @param from absent for a field that is new
 * @param to absent for one that is gone
 */
public record ChangedField(
        String label, @Nullable String from, @Nullable String to) {
    /** The keys whose text is one of a few choices. Any other may be a user's own, and is shown as it is. */
    private static final Set<String> CHOICES = Set.of(
            "state",
            "stage",
            "decision",
            "outcome",
            "test",
            "orientation",
            "key",
            "property",
            "properties",
            "low",
            "cleared",
            "compared",
            "distribution",
            "edition",
            "moe_gqi_model",
            "point_estimate",
            "product_type",
            "round_halves");

    /** The keys by which a row of a list is known, where it has one. */
    private static final List<String> ROW_NAMES = List.of("key", "property", "sample");

    /** These group fields, and say nothing to a reader. */
    private static final Set<String> UNSAID = Set.of("details", "inputs", "settings");

    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    /** Of two records, such as the settings of two versions. */
    public static List<ChangedField> ofRecords(Object before, Object after, StressUnit unit) {
        return between(SettingPaths.of(before), SettingPaths.of(after), unit);
    }

    static List<ChangedField> between(Map<String, Object> before, Map<String, Object> after, StressUnit unit) {
        return SettingPaths.changed(before, after)
                .map(path -> new ChangedField(
                        label(path, after.containsKey(path) ? after : before, unit),
                        shownIn(before, path, unit),
                        shownIn(after, path, unit)))
                .toList();
    }

    /** On one line. */
    String text() {
        return label + ": " + (from == null ? "" : from + " → ") + Objects.requireNonNullElse(to, "none");
    }

    private static String label(String path, Map<String, Object> values, StressUnit unit) {
        List<String> keys = List.of(path.split("\\.", -1));
        List<String> words = new ArrayList<>();
        for (int at = 0; at < keys.size(); at++) {
            String key = keys.get(at);
            String row = String.join(".", keys.subList(0, at + 1)) + ".";
            if (key.matches("\\d+")) {
                words.add(ROW_NAMES.stream()
                        .filter(name -> values.containsKey(row + name) && !path.equals(row + name))
                        .findFirst()
                        .map(name -> shownIn(values, row + name, unit))
                        .orElse(key));
            } else if (!UNSAID.contains(key) || at == keys.size() - 1) {
                words.add(words.isEmpty() ? Labels.ofField(key) : Labels.ofColumn(key));
            }
        }
        return String.join(", ", words);
    }

    private static @Nullable String shownIn(Map<String, Object> values, String path, StressUnit unit) {
        Object value = values.get(path);
        return value == null ? null : shown(List.of(path.split("\\.", -1)), value, unit);
    }

    private static String shown(List<String> keys, Object value, StressUnit unit) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> shown(keys, Objects.requireNonNullElse(item, ""), unit))
                    .collect(Collectors.joining(", "));
        }
        if (value instanceof Number number) {
            // The unit may stand further up, as in claimed_psi.mor_edge.
            return keys.stream()
                    .flatMap(key -> QuantityUnit.ending(key).stream())
                    .reduce((outer, inner) -> inner)
                    .map(measure -> Formats.precise(unit.shown(new Quantity(number.doubleValue(), measure))) + " "
                            + unit.label(measure))
                    .orElseGet(() -> number instanceof Double ? Formats.precise(number) : number.toString());
        }
        return value instanceof String text ? shown(keys.get(keys.size() - 1), text) : Formats.precise(value);
    }

    private static String shown(String key, String text) {
        try {
            if (key.matches(".*_on|.*_at|at|since")) {
                return DAY.matcher(text).matches()
                        ? Formats.date(LocalDate.parse(text))
                        : Formats.time(Instant.parse(text));
            }
        } catch (DateTimeParseException notATime) {
            return text;
        }
        return CHOICES.contains(key) ? Labels.of(text) : key.equals("checks") ? Labels.ofCheck(text) : text;
    }
}
