package org.gradewatch.reporting.pages;

import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gradewatch.api.Editable;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.working.Labels;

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
        return SettingPaths.changed(settings, now)
                .map(path -> {
                    String key = path.substring(path.lastIndexOf('.') + 1);
                    String measure = key.replaceFirst("_(psi|in|f)$", "");
                    return !path.matches(".*_(psi|in|f)(\\..*)?")
                            ? Labels.of(key) + " is now " + now.getOrDefault(path, "blank") + "."
                            : Labels.of(measure) + " has changed.";
                })
                .collect(Collectors.joining(" "));
    }

    private static Map<String, String> settingsOf(Object editable) {
        Map<String, String> settings = new LinkedHashMap<>();
        SettingPaths.of(editable).forEach((path, value) -> settings.put(path, Formats.precise(value)));
        settings.values().removeIf(String::isEmpty);
        return settings;
    }
}
