package org.gradewatch.reporting.composite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d5456.CompositeProperty;

/** Turns the composite lumber forms into the bodies of API requests. What was left blank is left out. */
final class CompositeForms {
    private static final String WAIVER = "waive.";

    private CompositeForms() {}

    static Map<String, Object> product(Form form) {
        Map<String, Object> settings = texts(form, "product", "plant", "product_type", "distribution");
        for (String name : List.of("base_depth_in", "base_length_in", "mean_confidence")) {
            form.number(name).ifPresent(value -> settings.put(name, value));
        }
        for (String name : List.of("depths_in", "lengths_in")) {
            settings.put(name, sizes(form, name));
        }
        settings.put("claimed_psi", stresses(form, "claimed_psi"));
        return Map.of("samples", form.all("samples"), "settings", settings);
    }

    static Map<String, Object> line(Form form) {
        Map<String, Object> body = texts(form, "started_on", "last_evaluated_on", "plant");
        body.put("product", form.required("product"));
        body.put("series", form.all("series"));
        form.number("sigmas").ifPresent(sigmas -> body.put("sigmas", sigmas));
        return body;
    }

    static Map<String, Object> publication(Form form) {
        return Map.of("digest", form.required("digest"), "waivers", waivers(form));
    }

    static Map<String, Object> evaluation(Form form) {
        Map<String, Object> body = texts(form, "distribution", "reason");
        body.putAll(publication(form));
        body.put("reduce_to_psi", stresses(form, "reduce_to_psi"));
        return body;
    }

    private static List<Map<String, String>> waivers(Form form) {
        return form.names().stream()
                .filter(name -> name.startsWith(WAIVER) && form.text(name).isPresent())
                .sorted()
                .map(name -> Map.of("name", name.substring(WAIVER.length()), "reason", form.required(name)))
                .toList();
    }

    /** Sizes are separated by spaces; a comma within one is refused, as it may be a decimal comma. */
    private static List<Double> sizes(Form form, String name) {
        return form.text(name).stream()
                .flatMap(text -> Arrays.stream(text.split("[,;]?\\s+")))
                .flatMap(size -> Form.of(Map.of(name, List.of(size))).number(name).stream())
                .toList();
    }

    private static Map<String, Double> stresses(Form form, String prefix) {
        Map<String, Double> given = new TreeMap<>();
        for (CompositeProperty key : CompositeProperty.values()) {
            form.stressPsi(prefix + "." + key.key()).ifPresent(psi -> given.put(key.key(), psi));
        }
        return given;
    }

    private static Map<String, Object> texts(Form form, String... names) {
        Map<String, Object> given = new HashMap<>();
        for (String name : names) {
            form.text(name).ifPresent(text -> given.put(name, text));
        }
        return given;
    }
}
