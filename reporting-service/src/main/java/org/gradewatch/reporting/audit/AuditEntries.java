package org.gradewatch.reporting.audit;

import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.gradewatch.api.Page;
import org.gradewatch.api.audit.AuditEntry;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** Reads the trail. */
@Singleton
class AuditEntries {
    private static final String SELECT = "select * from audit_entry";

    /** An entry may hold most of a megabyte. */
    private static final int READ_AT_ONCE = 100;

    private final Sql sql;

    AuditEntries(Sql sql) {
        this.sql = sql;
    }

    Page<AuditEntry> oldestFirst(AuditFilter filter, ListQuery query) {
        return page(Listing.oldestFirst(SELECT, "seq"), filter, query);
    }

    Page<AuditEntry> newestFirst(AuditFilter filter, ListQuery query) {
        return page(Listing.newestFirst(SELECT, "seq"), filter, query);
    }

    /** The next part of what is found, for an export. */
    Page<AuditEntry> part(AuditFilter filter, @Nullable String search, @Nullable String after) {
        return oldestFirst(filter, new ListQuery(search, null, after, String.valueOf(READ_AT_ONCE)));
    }

    AuditEntry get(long seq) {
        return sql.first(SELECT + " where seq = ?", AuditEntries::read, seq)
                .orElseThrow(() -> Problem.notFound("The audit trail has no entry " + seq + "."));
    }

    /** Each line as it was hashed. No connection is held while they are used. */
    Iterator<List<String>> linesUpTo(long last) {
        return LongStream.iterate(0, done -> done < last, done -> done + READ_AT_ONCE)
                .mapToObj(done -> sql.list(
                        "select line from audit_entry where seq > ? and seq <= ? order by seq",
                        row -> row.text("line"),
                        done,
                        Math.min(last, done + READ_AT_ONCE)))
                .iterator();
    }

    /** Steps through the index from one action to the next, so that it stays quick as the trail grows. */
    List<String> actions() {
        return sql.list("""
                with recursive used as (
                    select min(action) as action from audit_entry
                    union all
                    select (select min(action) from audit_entry where action > used.action) from used where action is not null)
                select action from used where action is not null""", row -> row.text("action"));
    }

    private Page<AuditEntry> page(Listing listing, AuditFilter filter, ListQuery query) {
        // Without the hash, in which every short number would be found.
        return filter.narrow(listing)
                .searching("translate(action, '._', '  ')", "author", "reason", "left(line, -75)")
                .sortable("seq", "seq")
                .sortable("at", "at")
                .page(sql, query, AuditEntries::read);
    }

    private static AuditEntry read(Row row) {
        return row.json("line", AuditEntry.class);
    }
}
