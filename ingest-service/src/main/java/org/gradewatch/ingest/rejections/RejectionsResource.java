package org.gradewatch.ingest.rejections;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/samples/{sample}/rejections")
@Tag(name = "Samples")
public class RejectionsResource {
    private final Samples samples;
    private final Rejections rejections;
    private final Caller caller;

    public record Dismissal(String reason) {}

    RejectionsResource(Samples samples, Rejections rejections, Caller caller) {
        this.samples = samples;
        this.rejections = rejections;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "List a sample's rejected rows")
    public Page<Rejection> list(
            @PathParam("sample") String name,
            @QueryParam("state") @Nullable String state,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        if (state != null && !Set.of("unresolved", "corrected", "dismissed").contains(state)) {
            throw Problem.invalid("state", "state must be unresolved, corrected or dismissed.");
        }
        int size = ListQuery.size(limit);
        return Page.of(
                rejections.after(samples.require(name), state, ListQuery.numberAfter(after), size + 1),
                size,
                Rejection::id);
    }

    @POST
    @Path("{id}/dismiss")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(summary = "Dismiss a rejected row, with a reason")
    public Rejection dismiss(@PathParam("sample") String name, @PathParam("id") long id, Dismissal dismissal) {
        String reason = Reasons.require("reason", dismissal.reason());
        samples.lock(name);
        Sample sample = samples.require(name);
        if (rejections.require(sample, id).state() == Rejection.State.CORRECTED) {
            throw Problem.conflict("Rejected row " + id + " has already been corrected.");
        }
        rejections.resolve(id, Rejection.State.DISMISSED, reason, caller.name());
        return rejections.require(sample, id);
    }
}
