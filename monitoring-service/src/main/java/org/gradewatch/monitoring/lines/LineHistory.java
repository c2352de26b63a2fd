package org.gradewatch.monitoring.lines;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.LineHistoryEntry;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;

/** What engineers have done to a line, kept for good (D5456 10.3). */
@Singleton
public class LineHistory implements PanacheRepository<StoredLineEntry> {
    private final Sql sql;
    private final Clock clock;
    private final AuditTrail trail;

    LineHistory(Sql sql, Clock clock, AuditTrail trail) {
        this.trail = trail;
        this.sql = sql;
        this.clock = clock;
    }

    /** The change goes on the audit trail as well. */
    public void add(String line, String by, String summary, Change change) {
        var entry = new StoredLineEntry();
        entry.line = line;
        entry.at = clock.instant();
        entry.author = by;
        entry.summary = summary;
        entry.reason = change.reason();
        persist(entry);
        trail.record(by, change);
    }

    public static Change change(String action, String line) {
        return Change.of(action, "production-lines", line);
    }

    public Page<LineHistoryEntry> page(String line, ListQuery query) {
        return Listing.oldestFirst("select * from production_history", "number")
                .where("line = ?", line)
                .searching("summary", "by", "reason")
                .sortable("at", "number")
                .sortable("by", "by")
                .page(
                        sql,
                        query,
                        row -> new LineHistoryEntry(
                                row.bigint("number"),
                                row.instant("at"),
                                row.text("by"),
                                row.text("summary"),
                                row.textOrNull("reason")));
    }
}
