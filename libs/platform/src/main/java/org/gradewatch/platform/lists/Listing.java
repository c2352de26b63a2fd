package org.gradewatch.platform.lists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gradewatch.api.Page;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Builds the query for one page of a list. Conditions, searches and sorts name the columns that the select gives.
 *
 * <p>In the list's own order a page goes on from its key, so rows that arrive meanwhile shift nothing. Under another
 * sort it goes on from its count of rows.
 */
public final class Listing {
    private final String select;
    private final String key;
    private final Order order;
    private final List<String> conditions = new ArrayList<>(List.of("true"));
    private final List<Object> arguments = new ArrayList<>();
    private final List<String> searched = new ArrayList<>();
    private final Map<String, String> sorts = new LinkedHashMap<>();

    private enum Order {
        NAME,
        OLDEST_FIRST,
        NEWEST_FIRST
    }

    private record Keyed<T>(String key, T item) {}

    private Listing(String select, String key, Order order) {
        this.select = select;
        this.key = key;
        this.order = order;
    }

    /** In the order of a column of unique text, which is also searched. */
    public static Listing byName(String select, String key) {
        return new Listing(select, key, Order.NAME).searching(key);
    }

    /** In the order of a column of unique numbers. */
    public static Listing oldestFirst(String select, String key) {
        return new Listing(select, key, Order.OLDEST_FIRST);
    }

    public static Listing newestFirst(String select, String key) {
        return new Listing(select, key, Order.NEWEST_FIRST);
    }

    /** The values of the select's own {@code ?}s. */
    public Listing given(Object... values) {
        arguments.addAll(0, List.of(values));
        return this;
    }

    /** A condition with one {@code ?}. With no value it is left out, and so matches every row. */
    public Listing where(String condition, @Nullable Object value) {
        if (value != null) {
            conditions.add("(" + condition + ")");
            arguments.add(value);
        }
        return this;
    }

    public Listing searching(String... expressions) {
        searched.addAll(List.of(expressions));
        return this;
    }

    /** Offers {@code sort=name} and {@code sort=-name}. */
    public Listing sortable(String name, String expression) {
        sorts.put(name, expression);
        return this;
    }

    public <T> Page<T> page(Sql sql, ListQuery query, Function<Row, T> read) {
        if (query.q() != null && !query.q().isBlank()) {
            where(
                    "strpos(lower(concat_ws(' ', " + String.join(", ", searched)
                            + ") collate \"default\"), lower(?)) > 0",
                    query.q().strip());
        }
        int size = query.size();
        if (query.sort() == null) {
            String after = query.after();
            where(
                    key + (order == Order.NEWEST_FIRST ? " < ?" : " > ?"),
                    after == null || order == Order.NAME ? after : (Object) ListQuery.numberAfter(after));
            return Page.of(fetch(sql, ownOrder(), size, 0, read), size, Keyed::key)
                    .map(Keyed::item);
        }
        long skipped = ListQuery.numberAfter(query.after());
        List<Keyed<T>> found = fetch(sql, orderOf(query.sort()) + ", " + ownOrder(), size, skipped, read);
        return Page.of(found, size, last -> skipped + size).map(Keyed::item);
    }

    private <T> List<Keyed<T>> fetch(Sql sql, String orderBy, int size, long skipped, Function<Row, T> read) {
        return sql.list(
                "select * from (" + select + ") listed where " + String.join(" and ", conditions) + " order by "
                        + orderBy + " limit " + (size + 1) + " offset " + skipped,
                row -> new Keyed<>(row.text(key), read.apply(row)),
                arguments.toArray());
    }

    private String ownOrder() {
        return order == Order.NEWEST_FIRST ? key + " desc" : key;
    }

    private String orderOf(String sort) {
        boolean descending = sort.startsWith("-");
        String expression = sorts.get(descending ? sort.substring(1) : sort);
        if (expression == null) {
            throw Problem.invalid(
                    "sort",
                    "sort must be one of " + String.join(", ", sorts.keySet())
                            + ", with a minus before it to descend.");
        }
        return expression + (descending ? " desc" : "") + " nulls last";
    }
}
