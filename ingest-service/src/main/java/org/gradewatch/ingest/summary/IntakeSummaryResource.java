package org.gradewatch.ingest.summary;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.summaries.IntakeSummary;
import org.gradewatch.ingest.requests.CorrectionRequests;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.stuck.StuckWorkCounts;
import org.gradewatch.tokens.Roles;

@Path("/api/v1/services/ingest/summary")
@Tag(name = "Samples")
public class IntakeSummaryResource {
    private static final int MOST_NAMED = 5;

    private final Sql sql;
    private final CorrectionRequests requests;
    private final StuckWorkCounts stuck;

    IntakeSummaryResource(Sql sql, CorrectionRequests requests, StuckWorkCounts stuck) {
        this.sql = sql;
        this.requests = requests;
        this.stuck = stuck;
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "summarizeIntake", summary = "Say which rejected rows, requests and open samples wait")
    public IntakeSummary summary() {
        return new IntakeSummary(
                any("mill"),
                any("sample where count > 0"),
                any("sample where closed_at is not null"),
                requests.waiting(),
                few("""
                        select name, count(*) as count, count(*) over () as total
                        from rejection join sample using (source_id, place)
                        where state = 'unresolved' group by name order by max(id) desc"""),
                few("""
                        select name, count, count(*) over () as total from sample
                        where closed_at is null and series is null order by opened_at"""),
                stuck.now());
    }

    private boolean any(String rows) {
        return sql.number("select exists (select from " + rows + ")::int") == 1;
    }

    private IntakeSummary.Few few(String query) {
        var found = sql.list(
                query + " limit " + MOST_NAMED,
                row -> Map.entry(
                        new IntakeSummary.Counted(row.text("name"), row.integer("count")), row.integer("total")));
        return new IntakeSummary.Few(
                found.stream().map(Map.Entry::getKey).toList(),
                found.isEmpty() ? 0 : found.get(0).getValue());
    }
}
