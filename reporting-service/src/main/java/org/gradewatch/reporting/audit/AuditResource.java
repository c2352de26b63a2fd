package org.gradewatch.reporting.audit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.audit.AuditEntry;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/audit")
@Tag(name = "Audit trail")
public class AuditResource {
    private static final String FILTERS =
            "subject is a thing's route, such as samples/pine-2025, and covers what lies under it. by is a name."
                    + " action is one such as sample.closed, or a kind such as sample. from and to are days in UTC.";

    private final AuditEntries entries;
    private final AuditExports exports;

    AuditResource(AuditEntries entries, AuditExports exports) {
        this.entries = entries;
        this.exports = exports;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "listAuditEntries",
            summary = "List the audit trail, oldest first",
            description = FILTERS + " sort takes seq or at.")
    public Page<AuditEntry> list(@BeanParam AuditFilter filter, @BeanParam ListQuery query) {
        return entries.oldestFirst(filter, query);
    }

    @GET
    @Path("export")
    @Produces(MediaType.WILDCARD)
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "exportAuditTrail",
            summary = "The audit trail as a file",
            description =
                    "format=ndjson is the whole trail under a signed head, for gradewatch verify. format=csv is a table for people, which takes q and the filters. "
                            + FILTERS)
    public Response export(
            @QueryParam("format") @DefaultValue("ndjson") String format,
            @BeanParam AuditFilter filter,
            @QueryParam("q") @Nullable String search) {
        return exports.respond(format, filter, search, StressUnit.PSI);
    }
}
