package org.gradewatch.system.releases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** The bounds, patterns and formats of a schema. */
final class Limits {
    private static final List<String> LOWER = List.of("minimum", "exclusiveMinimum", "minLength", "minItems");
    private static final List<String> UPPER = List.of("maximum", "exclusiveMaximum", "maxLength", "maxItems");
    private static final List<String> EXACT = List.of("const", "pattern", "format");

    private Limits() {}

    /** The keywords of the wide schema that some value of the narrow one would fail. */
    static List<String> exceeded(Schema narrow, Schema wide) {
        List<String> exceeded = new ArrayList<>();
        exceeded.addAll(bounds(LOWER, narrow, wide, (inner, outer) -> inner < outer));
        exceeded.addAll(bounds(UPPER, narrow, wide, (inner, outer) -> inner > outer));
        EXACT.stream()
                .filter(keyword -> wide.has(keyword) && !wide.keyword(keyword).equals(narrow.keyword(keyword)))
                .filter(keyword -> !(keyword.equals("format") && holdsEveryNumber(wide)))
                .forEach(exceeded::add);
        return exceeded;
    }

    private static List<String> bounds(
            List<String> keywords, Schema narrow, Schema wide, BiPredicate<Double, Double> beyond) {
        return keywords.stream()
                .filter(wide::has)
                .filter(keyword -> !narrow.has(keyword)
                        || beyond.test(
                                narrow.keyword(keyword).asDouble(),
                                wide.keyword(keyword).asDouble()))
                .toList();
    }

    private static boolean holdsEveryNumber(Schema schema) {
        return List.of("int64", "double").contains(schema.keyword("format").asText());
    }
}
