package org.gradewatch.monitoring.signoffs;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.signoffs.AwaitedSignOff;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.signoffs.SignOffQueue;
import org.gradewatch.tokens.Roles;

@Path("/api/v1/unsigned-results")
@Tag(name = "Sign-off")
public class UnsignedResultsResource {
    private final SignOffQueue queue;
    private final Caller caller;

    UnsignedResultsResource(SignOffQueue queue, Caller caller) {
        this.queue = queue;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.APPROVER)
    @Operation(
            operationId = "listUnsignedResults",
            summary = "List the Stage 2 and 3 results that wait for the caller's sign-off, newest first")
    public Page<AwaitedSignOff> list(@BeanParam ListQuery query) {
        return queue.of(caller.name(), query);
    }
}
