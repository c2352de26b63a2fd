package org.gradewatch.reporting.pages;

import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.api.Editable;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.Words;

/** What a form was filled from. It travels in the form, so that one that is out of date can be told what has changed. */
record Edit(String entityTag, Map<String, String> settings) {
    static final String FIELD = "_was";

    static Edit of(Editable subject) {
        return new Edit(subject.entityTag(), settingsOf(subject.editable()));
    }

    static Optional<Edit> in(Form form) {
        try {
            return form.text(FIELD).map(text -> Json.read(text, Edit.class));
        } catch (UncheckedIOException damaged) {
            throw Problem.badRequest("The form arrived damaged. Load the page again.");
        }
    }

    String text() {
        return Json.text(this);
    }

    /** A measure is named without its figure, which would need the reader's units. */
    String changesTo(Object current) {
        Map<String, String> now = settingsOf(current);
        return Stream.concat(settings.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(settings.get(path), now.get(path)))
                .map(path -> {
                    String key = path.substring(path.lastIndexOf('.') + 1);
                    String measure = key.replaceFirst("_(psi|in|f)$", "");
                    return !path.matches(".*_(psi|in|f)(\\..*)?")
                            ? Words.of(key) + " is now " + now.getOrDefault(path, "blank") + "."
                            : Words.of(measure) + " has changed.";
                })
                .collect(Collectors.joining(" "));
    }

    private static Map<String, String> settingsOf(Object editable) {
        Map<String, String> settings = new LinkedHashMap<>();
        flatten("", Json.read(Json.bytes(editable), Object.class), settings);
        return settings;
    }

    private static void flatten(String path, Object value, Map<String, String> into) {
        if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> flatten(path + "." + key, member, into));
        } else if (value instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance)) {
            IntStream.range(0, items.size()).forEach(i -> flatten(path + "." + i, items.get(i), into));
        } else if (!Formats.precise(value).isEmpty()) {
            into.put(path, Formats.precise(value));
        }
    }
}
