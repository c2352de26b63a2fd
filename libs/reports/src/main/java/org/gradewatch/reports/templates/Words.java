package org.gradewatch.reports.templates;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns a JSON name such as {@code not_run} or {@code mor} into words for people. */
public final class Words {
    private static final Map<String, String> SPELLINGS = Map.of(
            "mor", "MOR", "moe", "MOE", "uts", "UTS", "ucs", "UCS", "gqi", "GQI", "cov", "COV", "mpa", "MPa", "pct",
            "%", "email", "e-mail");

    private Words() {}

    /** A choice as JSON writes it; anything else as its text. */
    public static String keyOf(Object value) {
        return value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value.toString();
    }

    public static String of(String name) {
        String words = Arrays.stream(name.split("_"))
                .map(word -> SPELLINGS.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
        // A single letter is a symbol, such as n or p, whose case matters.
        return words.length() < 2 ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
