package org.gradewatch.platform.lists;

import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gradewatch.api.Page;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters of every list.
 *
 * @param q text that each item must hold, in any case
 * @param sort what to order by; descending with a minus before it
 * @param after the {@code next} of the page before
 */
public record ListQuery(
        @QueryParam("q") @Nullable String q,
        @QueryParam("sort") @Nullable String sort,
        @QueryParam("after") @Nullable String after,
        @QueryParam("limit") @Nullable String limit) {
    private static final int USUAL_SIZE = 100;
    private static final int LARGEST_SIZE = 1000;

    public static ListQuery first(int size) {
        return new ListQuery(null, null, null, String.valueOf(size));
    }

    /** The items of every page, for a list that is needed whole. */
    public static <T> List<T> all(Function<ListQuery, Page<T>> list) {
        Page<T> page = list.apply(first(LARGEST_SIZE));
        List<T> items = new ArrayList<>(page.items());
        while (page.next() != null) {
            page = list.apply(new ListQuery(null, null, page.next(), String.valueOf(LARGEST_SIZE)));
            items.addAll(page.items());
        }
        return items;
    }

    // Written out so that they do not inherit @QueryParam, which Quarkus's client accepts only on a field or a getX().
    @Override
    public @Nullable String q() {
        return q;
    }

    @Override
    public @Nullable String sort() {
        return sort;
    }

    @Override
    public @Nullable String after() {
        return after;
    }

    @Override
    public @Nullable String limit() {
        return limit;
    }

    public int size() {
        return size(limit);
    }

    /** Reads the query parameter {@code limit}. */
    public static int size(@Nullable String limit) {
        long size = limit == null ? USUAL_SIZE : number("limit", limit);
        if (size < 1 || size > LARGEST_SIZE) {
            throw Problem.invalid("limit", "limit must be from 1 to " + LARGEST_SIZE + ".");
        }
        return (int) size;
    }

    /** Reads the query parameter {@code after} of a list that is ordered by a number from 1. */
    public static long numberAfter(@Nullable String after) {
        return after == null ? 0 : number("after", after);
    }

    /** Reads any query parameter that holds a whole number. */
    public static long number(String field, String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw Problem.invalid(field, field + " must be a whole number.");
        }
        return Long.parseLong(text);
    }
}
