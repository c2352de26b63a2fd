package org.gradewatch.ingest.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.CorrectionRequest;
import org.gradewatch.api.samples.Replaced;
import org.gradewatch.api.samples.RequestDecision;
import org.gradewatch.api.samples.RequestState;
import org.gradewatch.api.samples.RowsResolved;
import org.gradewatch.api.samples.RowsToResolve;
import org.gradewatch.api.samples.SpecimenChanges;
import org.gradewatch.ingest.requests.CorrectionRequests;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Replacing a piece, mending many rejected rows, and deciding requests. */
@Path("/api/v1")
@Tag(name = "Specimens")
public class CorrectionResource {
    private final Correcting correcting;
    private final CorrectionRequests requests;
    private final Caller caller;

    CorrectionResource(Correcting correcting, CorrectionRequests requests, Caller caller) {
        this.correcting = correcting;
        this.requests = requests;
        this.caller = caller;
    }

    @POST
    @Path("samples/{sample}/specimens/{id}/replace")
    @RolesAllowed(Roles.TECHNICIAN)
    @Operation(
            operationId = "replaceSpecimen",
            summary = "Replace a mistaken specimen in its own sample, with a reason",
            description = "In a closed sample, a technician's replacement is kept as a request.")
    public Replaced replace(@PathParam("sample") String sample, @PathParam("id") String id, SpecimenChanges body) {
        return correcting.replace(
                sample, id, body, Sender.of(caller).because(Reasons.require("reason", body.reason())));
    }

    @POST
    @Path("samples/{sample}/mended-rejections")
    @RolesAllowed(Roles.TECHNICIAN)
    @Operation(
            operationId = "mendRejections",
            summary = "Give many rejected rows the same values, and store all or none")
    public RowsResolved mend(@PathParam("sample") String sample, RowsToResolve choice) {
        return new RowsResolved(correcting.mend(sample, choice, Sender.of(caller)));
    }

    @GET
    @Path("correction-requests")
    @RolesAllowed({Roles.AGENCY, Roles.TECHNICIAN})
    @Operation(
            operationId = "listCorrectionRequests",
            summary = "List the requests for corrections, oldest first",
            description =
                    "state is waiting, accepted or dismissed. q searches samples, senders, replaced ids and reasons.")
    public Page<CorrectionRequest> list(
            @BeanParam ListQuery query,
            @QueryParam("state") @Nullable String state,
            @QueryParam("sample") @Nullable String sample) {
        return requests.page(
                query,
                Filters.of("state", state, RequestState.values()),
                sample == null ? null : Names.require("sample", sample));
    }

    @GET
    @Path("correction-requests/{id}")
    @RolesAllowed({Roles.AGENCY, Roles.TECHNICIAN})
    @Operation(operationId = "getCorrectionRequest", summary = "Show a request for a correction")
    public CorrectionRequest show(@PathParam("id") long id) {
        return requests.require(id);
    }

    @POST
    @Path("correction-requests/{id}/accept")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "acceptCorrectionRequest", summary = "Accept a request, with a reason")
    public CorrectionRequest accept(@PathParam("id") long id, RequestDecision decision) {
        return correcting.accept(
                id, decision.replaces(), Sender.of(caller), Reasons.require("reason", decision.reason()));
    }

    @POST
    @Path("correction-requests/{id}/dismiss")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "dismissCorrectionRequest", summary = "Dismiss a request, with a reason")
    public CorrectionRequest dismiss(@PathParam("id") long id, RequestDecision decision) {
        return correcting.dismiss(id, Reasons.require("reason", decision.reason()), caller.name());
    }
}
