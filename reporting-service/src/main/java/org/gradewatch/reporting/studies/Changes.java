package org.gradewatch.reporting.studies;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.jspecify.annotations.Nullable;

/** What differs between two versions, or a version and its recomputation, in the order and words of the comparison page. */
record Changes(List<Value> designValues, int unchanged, List<Value> characteristicValues, List<Setting> settings) {

    /** A value that only one of the versions has lacks the other end, and a percentage. */
    record Value(
            String name,
            @Nullable Double fromPsi,
            @Nullable Double toPsi,
            @Nullable Double changePct) {}

    record Setting(String name, String from, String to) {}

    static Changes of(JsonNode comparison) {
        List<Value> design = comparison
                .path("design_values")
                .valueStream()
                .filter(Changes::differs)
                .map(row -> value(row, words(row, "grade", "size", "service") + " " + allowable(row)))
                .toList();
        List<Value> characteristic = comparison
                .path("characteristic_values")
                .valueStream()
                .filter(Changes::differs)
                .map(row -> value(
                        row,
                        words(row, "grade") + " " + words(row, "property").toUpperCase(Locale.ROOT) + " "
                                + words(row, "statistic").replace('_', ' ')))
                .toList();
        List<Setting> settings = comparison
                .path("changed_settings")
                .valueStream()
                .map(row -> new Setting(row.path("name").asText(), shown(row.path("from")), shown(row.path("to"))))
                .toList();
        return new Changes(design, comparison.path("design_values").size() - design.size(), characteristic, settings);
    }

    private static boolean differs(JsonNode row) {
        return !row.has("change_psi") || row.path("change_psi").asDouble() != 0;
    }

    private static Value value(JsonNode row, String name) {
        Double from = row.has("from_psi") ? row.path("from_psi").asDouble() : null;
        Double to = row.has("to_psi") ? row.path("to_psi").asDouble() : null;
        return new Value(name, from, to, from == null || to == null || from == 0 ? null : 100 * (to - from) / from);
    }

    private static String allowable(JsonNode row) {
        return AllowableProperty.valueOf(words(row, "property").toUpperCase(Locale.ROOT))
                .label();
    }

    private static String words(JsonNode row, String... keys) {
        return String.join(
                " ", Arrays.stream(keys).map(key -> row.path(key).asText()).toList());
    }

    private static String shown(JsonNode setting) {
        if (setting.isMissingNode() || setting.isNull() || (setting.isContainerNode() && setting.isEmpty())) {
            return "none";
        }
        if (setting.isObject()) {
            return String.join(
                    ", ",
                    setting.propertyStream()
                            .map(part -> part.getKey().replace('_', ' ') + " " + shown(part.getValue()))
                            .toList());
        }
        return setting.isArray()
                ? String.join("; ", setting.valueStream().map(Changes::shown).toList())
                : setting.asText();
    }
}
