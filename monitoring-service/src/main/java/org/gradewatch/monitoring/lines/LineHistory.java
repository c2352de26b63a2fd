package org.gradewatch.monitoring.lines;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.LineHistoryEntry;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** What engineers have done to a line, kept for good (D5456 10.3). */
@Singleton
public class LineHistory implements PanacheRepository<StoredLineEntry> {
    private final Sql sql;
    private final Clock clock;

    LineHistory(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public void add(String line, String by, String summary, @Nullable String reason) {
        var entry = new StoredLineEntry();
        entry.line = line;
        entry.at = clock.instant();
        entry.author = by;
        entry.summary = summary;
        entry.reason = reason;
        persist(entry);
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
