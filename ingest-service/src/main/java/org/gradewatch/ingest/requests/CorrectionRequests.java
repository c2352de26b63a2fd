package org.gradewatch.ingest.requests;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Arrays;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.CorrectionRequest;
import org.gradewatch.api.samples.RequestState;
import org.gradewatch.api.samples.RequestedRow;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.ingest.archive.JsonColumn;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** The stored requests. One is added or decided only under its sample's lock. */
@Singleton
public class CorrectionRequests {
    private static final String SELECT = """
            select correction_request.*, name from correction_request join sample using (source_id, place)
            """;

    private final Sql sql;
    private final Clock clock;
    private final AuditTrail trail;

    CorrectionRequests(Sql sql, Clock clock, AuditTrail trail) {
        this.sql = sql;
        this.clock = clock;
        this.trail = trail;
    }

    /** A row that was sent before answers the earlier request, whatever has become of it. */
    public CorrectionRequest keep(long sourceId, int place, RequestedRow row, String by) {
        String fingerprint = Digest.of(Arrays.asList(row.specimen(), row.corrects(), row.note()));
        int added = sql.update("""
                insert into correction_request (source_id, place, fingerprint, detail, sent_by, sent_at)
                values (?, ?, ?, ?, ?, ?) on conflict do nothing""", sourceId, place, fingerprint, Json.text(row), by, clock.instant());
        CorrectionRequest kept = sql.first(
                        SELECT + "where source_id = ? and fingerprint = ?",
                        CorrectionRequests::read,
                        sourceId,
                        fingerprint)
                .orElseThrow();
        if (added == 1) {
            trail.record(
                    by, change("correction.requested", kept).because(row.note()).to(row));
        }
        return kept;
    }

    public CorrectionRequest require(long id) {
        return sql.first(SELECT + "where id = ?", CorrectionRequests::read, id)
                .orElseThrow(() -> Problem.notFound("There is no request " + id + "."));
    }

    /** @param storedAs the specimen that it became; absent to dismiss it */
    public CorrectionRequest decide(CorrectionRequest request, @Nullable String storedAs, String reason, String by) {
        RequestState state = storedAs == null ? RequestState.DISMISSED : RequestState.ACCEPTED;
        sql.update(
                "update correction_request set state = ?, reason = ?, decided_by = ?, decided_at = ?, stored_as = ? where id = ?",
                state,
                reason,
                by,
                clock.instant(),
                storedAs,
                request.id());
        trail.record(
                by,
                change(storedAs == null ? "correction.dismissed" : "correction.accepted", request)
                        .because(reason)
                        .from(Map.of("state", request.state()))
                        .to(Map.of("state", state)));
        return require(request.id());
    }

    public Page<CorrectionRequest> page(ListQuery query, @Nullable RequestState state, @Nullable String sample) {
        return Listing.oldestFirst(SELECT, "id")
                .where("state = ?", state)
                .where("name = ?", sample)
                .searching("name", "sent_by", JsonColumn.value("detail", "replaces"), "reason")
                .page(sql, query, CorrectionRequests::read);
    }

    public long waiting() {
        return sql.number("select count(*) from correction_request where state = 'waiting'");
    }

    private static Change change(String action, CorrectionRequest request) {
        return Change.of(action, "correction-requests", request.id());
    }

    private static CorrectionRequest read(Row row) {
        return new CorrectionRequest(
                row.bigint("id"),
                row.text("name"),
                row.json("detail", RequestedRow.class),
                row.text("sent_by"),
                row.instant("sent_at"),
                row.choice("state", RequestState.class),
                row.textOrNull("reason"),
                row.textOrNull("decided_by"),
                row.instantOrNull("decided_at"),
                row.textOrNull("stored_as"));
    }
}
