package org.gradewatch.ingest.rejections;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.Dismissal;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionState;
import org.gradewatch.api.samples.RowsResolved;
import org.gradewatch.api.samples.RowsToResolve;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/samples/{sample}/rejections")
@Tag(name = "Samples")
public class RejectionsResource {
    private final Samples samples;
    private final Rejections rejections;
    private final Caller caller;

    RejectionsResource(Samples samples, Rejections rejections, Caller caller) {
        this.samples = samples;
        this.rejections = rejections;
        this.caller = caller;
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listRejections",
            summary = "List a sample's rejected rows",
            description = "q searches ids, causes and reasons. sort takes row, specimen_id or rejected_at.")
    public Page<Rejection> list(
            @PathParam("sample") String name, @BeanParam ListQuery query, @QueryParam("state") @Nullable String state) {
        return rejections.page(samples.require(name), query, Filters.of("state", state, RejectionState.values()));
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getRejection", summary = "Show a rejected row")
    public Rejection show(@PathParam("sample") String name, @PathParam("id") long id) {
        Sample sample = samples.require(name);
        StoredRejection row = rejections.require(sample, id);
        if (row.place != sample.place()) {
            throw Problem.notFound("Rejected row " + id + " belongs to another sample of this series.");
        }
        return row.view();
    }

    @POST
    @Path("{id}/dismiss")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(operationId = "dismissRejection", summary = "Dismiss a rejected row, with a reason")
    public Rejection dismiss(@PathParam("sample") String name, @PathParam("id") long id, Dismissal dismissal) {
        String reason = Reasons.require("reason", dismissal.reason());
        samples.lock(name);
        StoredRejection row = rejections.require(samples.require(name), id);
        if (row.state() == RejectionState.CORRECTED) {
            throw Problem.conflict("Rejected row " + id + " has already been corrected.");
        }
        rejections.resolve(row, RejectionState.DISMISSED, reason, caller.name());
        return row.view();
    }

    @POST
    @Path("dismiss")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(operationId = "dismissRejections", summary = "Dismiss many rejected rows, with one reason")
    public RowsResolved dismissMany(@PathParam("sample") String name, RowsToResolve choice) {
        String reason = Reasons.require("reason", choice.reason());
        samples.lock(name);
        List<StoredRejection> rows = rejections.chosen(samples.require(name), choice);
        rows.forEach(row -> rejections.resolve(row, RejectionState.DISMISSED, reason, caller.name()));
        return new RowsResolved(rows.size());
    }
}
