package org.gradewatch.monitoring.programs.history;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.programs.PastStates;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** The append-only history of each program. */
@Singleton
public class History {
    private final Sql sql;
    private final AuditTrail trail;

    /**
     * Each part that is absent matches every entry.
     *
     * @param signed whether a person's name stands under it
     * @param sample one whose test it tells of
     */
    record HistoryFilter(@Nullable Boolean signed, @Nullable String sample) {}

    History(Sql sql, AuditTrail trail) {
        this.trail = trail;
        this.sql = sql;
    }

    /** For a summary that holds no quantity and no date. */
    public void append(Program program, String type, String summary, Object details, Signature signature, Instant at) {
        append(program, null, type, Message.plain(summary), details, signature, at);
    }

    public void append(Program program, String type, Message summary, Object details, Signature signature, Instant at) {
        append(program, null, type, summary, details, signature, at);
    }

    /** @param former the program whose place it takes, if it is set up again */
    public void appendSetUp(
            Program program, @Nullable Program former, String summary, Signature signature, Instant at) {
        ProgramEntry before = former == null ? null : ProgramEntry.of(former).with(former.definition());
        append(program, before, PastStates.SET_UP, Message.plain(summary), program.definition(), signature, at);
    }

    /** The caller holds the program's lock. */
    HistoryEntry append(
            Program program,
            @Nullable ProgramEntry before,
            String type,
            Message summary,
            Object details,
            Signature signature,
            Instant at) {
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
        trail.record(
                Objects.requireNonNullElse(signature.by(), AuditTrail.SYSTEM),
                Change.of("program." + type.replaceFirst("^program_", ""), "programs", program.name())
                        .because(signature.reason())
                        .from(before)
                        .to(ProgramEntry.of(program).with(details).saying(summary)));
        return entry;
    }

    Page<HistoryEntry> list(Program program, boolean newestFirst, HistoryFilter filter, ListQuery query) {
        String select = "select * from history";
        return (newestFirst ? Listing.newestFirst(select, "number") : Listing.oldestFirst(select, "number"))
                .where("program = ?", program.name())
                .where("(entry ->> 'by' is not null) = ?", filter.signed())
                .where(
                        "coalesce(entry #> '{details,finding,samples}', case when entry ->> 'type' = 'advice_given' then entry #> '{details,sample}' end)::jsonb @> to_jsonb(?::text)",
                        filter.sample())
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
