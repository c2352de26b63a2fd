package org.gradewatch.reporting.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.events.Json;

/** Walks a record's JSON, so that a comparison of two can forget no setting. */
public final class SettingPaths {
    private SettingPaths() {}

    /** Each value under a path such as {@code grades.1.grade}. Rows are counted from 1. */
    public static Map<String, Object> of(Object settings) {
        Map<String, Object> values = new LinkedHashMap<>();
        collect("", Json.read(Json.bytes(settings), Object.class), values);
        return values;
    }

    public static Stream<String> changed(Map<String, ?> before, Map<String, ?> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)));
    }

    private static void collect(String path, Object value, Map<String, Object> into) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> collect(prefix + key, member, into));
        } else if (value instanceof List<?> rows && rows.stream().allMatch(Map.class::isInstance)) {
            IntStream.range(0, rows.size()).forEach(i -> collect(prefix + (i + 1), rows.get(i), into));
        } else {
            into.put(path, value);
        }
    }
}
