package org.gradewatch.reporting.pages;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.QueryStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gradewatch.reports.templates.HtmlEngine;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Builds paths in which users' text stays one segment or one query value. */
public final class Urls {
    private static final Pattern LOCAL = Pattern.compile("/(?![/\\\\])[\\x21-\\x7e]*");

    private Urls() {}

    /** The pattern, with each {@code {}} replaced by the next value, percent-encoded. */
    public static String of(String pattern, Object... values) {
        String[] parts = pattern.split("\\{}", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException(pattern + " does not take " + values.length + " values");
        }
        var url = new StringBuilder(parts[0]);
        for (int i = 0; i < values.length; i++) {
            String value = values[i].toString();
            // Servers read these as steps between folders, however they are encoded.
            if (url.indexOf("?") < 0 && (value.equals(".") || value.equals(".."))) {
                throw new InvalidInputException("name", "\"" + value + "\" cannot be used as a name.");
            }
            url.append(HtmlEngine.urlEncoded(value)).append(parts[i + 1]);
        }
        return url.toString();
    }

    /** The URL if it is a path on this site, else the home page. */
    public static String localOrHome(@Nullable String url) {
        return url != null && LOCAL.matcher(url).matches() ? url : "/";
    }

    /** The same list with one parameter set or, if it has no value, taken away. Any other change leads to its first page. */
    static String with(String url, String name, @Nullable Object value) {
        var changed = new QueryStringEncoder(path(url));
        queryWithout(url, name).forEach(changed::addParam);
        if (value != null) {
            changed.addParam(name, value.toString());
        }
        return changed.toString();
    }

    static String path(String url) {
        return new QueryStringDecoder(url).rawPath();
    }

    static Form query(String url) {
        return Form.of(new QueryStringDecoder(url).parameters());
    }

    static Map<String, String> queryWithout(String url, String name) {
        Form query = query(url);
        Map<String, String> rest = new TreeMap<>();
        query.names().forEach(other -> query.text(other).ifPresent(value -> rest.put(other, value)));
        rest.keySet().removeAll(List.of(name, "after"));
        return rest;
    }
}
