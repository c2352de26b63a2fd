package org.gradewatch.reporting.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.reports.templates.HtmlEngine;
import org.jspecify.annotations.Nullable;

/** What an entry is about, for people: {@code studies/pine/versions/2} reads "Study pine, version 2". */
public record AuditSubject(String route) {
    private static final Map<String, String> KINDS = Map.of(
            "studies",
            "study",
            "series",
            "series",
            "production-lines",
            "line",
            "audit",
            "audit trail",
            "access",
            "access");

    /** The kinds whose things last, and so always have a page. */
    private static final Map<String, String> PAGES = Map.of(
            "samples",
            "/samples/",
            "series",
            "/series/",
            "studies",
            "/studies/",
            "programs",
            "/programs/",
            "alerts",
            "/alerts/",
            "products",
            "/composite/products/",
            "production-lines",
            "/composite/lines/");

    /** A route names a kind and then one of that kind, in turn. */
    public String inPlainWords() {
        String[] parts = route.split("/", -1);
        List<String> steps = new ArrayList<>();
        for (int at = 0; at < parts.length; at += 2) {
            steps.add(
                    at + 1 < parts.length
                            ? KINDS.getOrDefault(parts[at], parts[at].replaceFirst("s$", ""))
                                            .replace('-', ' ') + " " + parts[at + 1]
                            : parts[at].replace('-', ' '));
        }
        String words = String.join(", ", steps);
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Of the thing that the route begins with. */
    public @Nullable String pagePath() {
        String[] parts = route.split("/", -1);
        return parts.length > 1 && PAGES.containsKey(parts[0])
                ? PAGES.get(parts[0]) + HtmlEngine.urlEncoded(parts[1])
                : null;
    }
}
