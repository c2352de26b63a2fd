package org.gradewatch.monitoring.programs.history;

import jakarta.inject.Singleton;
import java.time.Instant;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.platform.database.Sql;

/** The append-only history of each program. */
@Singleton
public class History {
    private final Sql sql;

    History(Sql sql) {
        this.sql = sql;
    }

    /** The caller holds the program's lock. */
    public HistoryEntry append(
            Program program, String type, String summary, Object details, Signature signature, Instant at) {
        int number =
                (int) sql.number("select coalesce(max(number), 0) + 1 from history where program = ?", program.name());
        var entry = new HistoryEntry(
                number,
                type,
                at,
                signature.by(),
                signature.reason(),
                program.state().stage(),
                summary,
                Json.tree(details));
        sql.update("insert into history values (?, ?, ?::json)", program.name(), number, Json.text(entry));
        return entry;
    }

    public Page<HistoryEntry> oldestFirst(Program program, long after, int size) {
        return page(
                "select entry from history where program = ? and number > ? order by number limit ?",
                program,
                after,
                size);
    }

    /** An {@code after} of 0 starts at the newest. */
    public Page<HistoryEntry> newestFirst(Program program, long after, int size) {
        return page(
                "select entry from history where program = ? and number < ? order by number desc limit ?",
                program,
                after == 0 ? Long.MAX_VALUE : after,
                size);
    }

    private Page<HistoryEntry> page(String query, Program program, long after, int size) {
        return Page.of(
                sql.list(query, row -> row.json("entry", HistoryEntry.class), program.name(), after, size + 1),
                size,
                HistoryEntry::number);
    }
}
