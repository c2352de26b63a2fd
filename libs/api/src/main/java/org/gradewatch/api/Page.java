package org.gradewatch.api;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list. To get the rest, send {@code next} back as the query parameter {@code after}. */
public record Page<T>(List<T> items, @Nullable String next) {
    /** From a query that asked for one row more than {@code size}, to learn whether any follow. */
    public static <T> Page<T> of(List<T> found, int size, Function<T, ?> cursor) {
        return found.size() <= size
                ? whole(found)
                : new Page<>(found.subList(0, size), String.valueOf(cursor.apply(found.get(size - 1))));
    }

    public static <T> Page<T> whole(List<T> items) {
        return new Page<>(items, null);
    }

    public <U> Page<U> map(Function<T, U> change) {
        return new Page<>(items.stream().map(change).toList(), next);
    }
}
