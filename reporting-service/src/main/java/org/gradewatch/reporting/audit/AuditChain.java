package org.gradewatch.reporting.audit;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.audit.ChainedLine;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.EventType;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.jspecify.annotations.Nullable;

/** Appends to the trail. The inbox applies each event once, so a replay adds nothing. */
@Singleton
class AuditChain implements EventHandler<ChangeRecorded> {
    private final Sql sql;

    /** The newest entry; number 0 while there is none. */
    record End(long seq, String hash) {}

    AuditChain(Sql sql) {
        this.sql = sql;
    }

    End end() {
        return sql.first(
                        "select seq, hash from audit_entry order by seq desc limit 1",
                        row -> new End(row.bigint("seq"), row.text("hash")))
                .orElse(new End(0, ChainedLine.START));
    }

    @Override
    public EventType<ChangeRecorded> type() {
        return ChangeRecorded.TYPE;
    }

    @Override
    public void handle(ChangeRecorded change) {
        handleAll(List.of(change));
    }

    /** Numbers come from the last entry under a lock, since a sequence would leave a gap at each rollback. */
    @Override
    public void handleAll(List<ChangeRecorded> changes) {
        sql.lock("audit trail");
        End end = end();
        for (ChangeRecorded change : changes) {
            ChainedLine line = ChainedLine.after(end.hash(), end.seq() + 1, change);
            end = new End(end.seq() + 1, line.hash());
            sql.update(
                    "insert into audit_entry (seq, at, author, action, subject, reason, hash, line) values (?, ?, ?, ?, ?, ?, ?, ?)",
                    end.seq(),
                    change.at(),
                    change.by(),
                    change.action(),
                    change.subject(),
                    searchable(change.reason()),
                    line.hash(),
                    line.text());
        }
    }

    /** PostgreSQL stores no NUL. The line keeps it, as an escape. */
    private static @Nullable String searchable(@Nullable String reason) {
        return reason == null ? null : reason.replace('\0', ' ');
    }
}
