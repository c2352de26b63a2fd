package org.gradewatch.ingest.series;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.SeriesKind;
import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** The stored series. */
@Singleton
public class AllSeries {
    private static final String SELECT = """
            select sample.*, plan from series join sample on sample.series = series.name and closed_at is null
            """;

    private final Sql sql;

    AllSeries(Sql sql) {
        this.sql = sql;
    }

    public Optional<Series> find(String name) {
        return findAll(List.of(name)).stream().findFirst();
    }

    public List<Series> findAll(List<String> names) {
        return names.isEmpty()
                ? List.of()
                : sql.list(SELECT + "where series.name = any(?)", Series::from, (Object) names.toArray(String[]::new));
    }

    public Series require(String name) {
        return find(name)
                .orElseThrow(() ->
                        Problem.notFound("There is no series named " + name + ". An engineer must set it up first."));
    }

    Page<Series> list(ListQuery query, @Nullable SeriesKind kind) {
        return Listing.byName(SELECT, "series")
                .where("(plan ->> 'product' is not null) = ?", kind == null ? null : kind == SeriesKind.COMPOSITE)
                .searching("plan ->> 'species'", "plan ->> 'grade'", "plan ->> 'size'", "plan ->> 'product'")
                .sortable("name", "series")
                .sortable("pieces", "(plan ->> 'pieces')::int")
                .sortable("open_count", "count")
                .sortable("closed_samples", "place")
                .page(sql, query, Series::from);
    }

    /** Answers the series' source id. */
    long save(String name, SeriesPlan plan) {
        return sql.number("""
                insert into series (name, plan) values (?, ?::json)
                on conflict (name) do update set plan = excluded.plan returning source_id""", name, Json.text(plan));
    }
}
