package org.gradewatch.platform.lists;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a query parameter that has few allowed values. A mistyped filter is refused, never taken to match nothing. */
public final class Filters {
    private Filters() {}

    public static <T> @Nullable T of(String parameter, @Nullable String given, T[] allowed) {
        if (given == null) {
            return null;
        }
        return Arrays.stream(allowed)
                .filter(value -> key(value).equals(given))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        parameter,
                        parameter + " must be one of "
                                + Arrays.stream(allowed).map(Filters::key).collect(Collectors.joining(", ")) + "."));
    }

    public static @Nullable Boolean yesOrNo(String parameter, @Nullable String given) {
        return of(parameter, given, new Boolean[] {true, false});
    }

    private static String key(Object value) {
        return value.toString().toLowerCase(Locale.ROOT);
    }
}
