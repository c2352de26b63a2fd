package org.gradewatch.monitoring.lines;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** The stored production lines. */
@Singleton
public class Lines implements PanacheRepositoryBase<StoredLine, String> {
    /** The job that brings a line up to date. Keyed by product, which a version's event knows before its line exists. */
    public static final String JOB = "production-line";

    private final Sql sql;
    private final Clock clock;

    Lines(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public Optional<Line> named(String name) {
        return findByIdOptional(name).map(StoredLine::line);
    }

    public Line require(String name) {
        return named(Names.require("line", name))
                .orElseThrow(() -> Problem.notFound("There is no production line " + name + "."));
    }

    /** Whatever changes a line, on any replica, holds this lock until its transaction ends. */
    public void lock(String name) {
        sql.lock("production line " + Names.require("line", name));
    }

    public Line locked(String name) {
        lock(name);
        return require(name);
    }

    /** Keeps two lines from being given one product at the same moment. */
    public void lockProduct(String product) {
        sql.lock("production of " + product);
    }

    /** Loads no line, so that the one read under its lock is not an earlier copy. */
    public Optional<String> nameFor(String product) {
        return sql.first("select name from production_line where product = ?", row -> row.text("name"), product);
    }

    @Transactional
    public List<Line> all() {
        return listAll().stream().map(StoredLine::line).toList();
    }

    public Page<Line> page(@Nullable String product, ListQuery query) {
        return Listing.byName("select * from production_line", "name")
                .where("product = ?", product)
                .searching("product", "line ->> 'plant'", "line ->> 'series'")
                .sortable("name", "name")
                .sortable("product", "product")
                .page(sql, query, row -> row.json("line", Line.class));
    }

    public void save(Line line) {
        String[] series = line.series().toArray(String[]::new);
        StoredLine stored = findByIdOptional(line.name()).orElseGet(StoredLine::new);
        stored.name = line.name();
        stored.product = line.product();
        stored.lineJson = Json.text(line);
        persistAndFlush(stored);
        sql.update("delete from production_series where line = ? and series <> all (?::text[])", line.name(), series);
        sql.update(
                "insert into production_series select ?, unnest(?::text[]), ? on conflict do nothing",
                line.name(),
                series,
                clock.instant());
    }
}
