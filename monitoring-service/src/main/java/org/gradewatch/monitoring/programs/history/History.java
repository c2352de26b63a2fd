package org.gradewatch.monitoring.programs.history;

import jakarta.inject.Singleton;
import java.time.Instant;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** The append-only history of each program. */
@Singleton
public class History {
    private final Sql sql;

    /**
     * Each part that is absent matches every entry.
     *
     * @param signed whether a person's name stands under it
     * @param sample one whose test it tells of
     */
    record HistoryFilter(@Nullable Boolean signed, @Nullable String sample) {}

    History(Sql sql) {
        this.sql = sql;
    }

    /** For a summary that holds no quantity and no date. */
    public void append(Program program, String type, String summary, Object details, Signature signature, Instant at) {
        append(program, type, Message.plain(summary), details, signature, at);
    }

    /** The caller holds the program's lock. */
    HistoryEntry append(
            Program program, String type, Message summary, Object details, Signature signature, Instant at) {
        int number =
                (int) sql.number("select coalesce(max(number), 0) + 1 from history where program = ?", program.name());
        var entry = new HistoryEntry(
                number,
                type,
                at,
                signature.by(),
                signature.reason(),
                program.state().stage(),
                summary.text(),
                Json.tree(details),
                summary.unlessPlain());
        sql.update("insert into history values (?, ?, ?::json)", program.name(), number, Json.text(entry));
        return entry;
    }

    Page<HistoryEntry> list(Program program, boolean newestFirst, HistoryFilter filter, ListQuery query) {
        String select = "select * from history";
        return (newestFirst ? Listing.newestFirst(select, "number") : Listing.oldestFirst(select, "number"))
                .where("program = ?", program.name())
                .where("(entry ->> 'by' is not null) = ?", filter.signed())
                .where("(entry #> '{details,finding,samples}')::jsonb @> to_jsonb(?::text)", filter.sample())
                .searching(
                        "entry ->> 'summary'",
                        "entry ->> 'by'",
                        "entry ->> 'reason'",
                        "entry #>> '{details,response,cause}'",
                        "entry #>> '{details,response,response}'")
                .sortable("at", "number")
                .page(sql, query, row -> row.json("entry", HistoryEntry.class));
    }
}
