package org.gradewatch.monitoring.groups;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.ApprovalRequest;
import org.gradewatch.api.groups.ApprovedTable;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;

/** Every table of approved values that was entered. A group's latest is in force. */
@Singleton
public class ApprovedTables {
    private static final String SELECT = "select * from approved_table ";

    private final Sql sql;
    private final Cache<Long, ApprovedTable> parsed =
            Caffeine.newBuilder().maximumSize(100).build();

    ApprovedTables(Sql sql) {
        this.sql = sql;
    }

    public void add(String group, ApprovalRequest approval, String by, Instant now) {
        sql.update(
                "insert into approved_table (species_group, body, entered_by, entered_at) values (?, ?::json, ?, ?)",
                group,
                Json.text(approval),
                by,
                now);
    }

    /** That of the study's group. */
    public Optional<ApprovedTable> inForceFor(String study) {
        return sql.first(
                        "select id from approved_table join group_study using (species_group) where study = ? order by id desc limit 1",
                        row -> row.bigint("id"),
                        study)
                .map(this::get);
    }

    public ApprovedTable get(long id) {
        return parsed.get(
                id,
                absent -> sql.first(SELECT + "where id = ?", ApprovedTables::read, id)
                        .orElseThrow());
    }

    /** The newest first. */
    public Page<ApprovedTable> list(String group, ListQuery query) {
        return Listing.newestFirst(SELECT, "id")
                .where("species_group = ?", group)
                .searching("entered_by", "body ->> 'reason'")
                .sortable("approved_on", "body ->> 'approved_on'")
                .page(sql, query, ApprovedTables::read);
    }

    private static ApprovedTable read(Row row) {
        ApprovalRequest body = row.json("body", ApprovalRequest.class);
        return new ApprovedTable(
                row.bigint("id"),
                row.text("species_group"),
                body.approvedOn(),
                body.values(),
                body.reason(),
                row.text("entered_by"),
                row.instant("entered_at"));
    }
}
