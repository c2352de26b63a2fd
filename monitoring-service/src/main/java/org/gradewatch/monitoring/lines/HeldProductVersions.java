package org.gradewatch.monitoring.lines;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.ProductVersionPublished;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.jobs.Jobs;

/** This service's copy of the published product versions. */
@Singleton
public class HeldProductVersions implements EventHandler<ProductVersionPublished> {
    private final Sql sql;
    private final Jobs jobs;

    HeldProductVersions(Sql sql, Jobs jobs) {
        this.sql = sql;
        this.jobs = jobs;
    }

    @Override
    public EventType<ProductVersionPublished> type() {
        return ProductVersionPublished.TYPE;
    }

    @Override
    public void handle(ProductVersionPublished event) {
        sql.update(
                "insert into product_version values (?, ?, ?::json) on conflict do nothing",
                event.product(),
                event.version(),
                Json.text(event));
        jobs.request(Lines.JOB, event.product());
    }

    Optional<ProductVersionPublished> find(String product, int version) {
        return sql.first(
                "select event from product_version where product = ? and version = ?",
                row -> row.json("event", ProductVersionPublished.class),
                product,
                version);
    }

    public Optional<Integer> latest(String product) {
        return sql.first(
                "select version from product_version where product = ? order by version desc limit 1",
                row -> row.integer("version"),
                product);
    }
}
