package org.gradewatch.platform.outbox;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.operations.Replay;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.ThisService;
import org.gradewatch.tokens.Roles;

@Path("/api/v1/services/{service}/replay")
@Tag(name = "Operations")
public class ReplayResource {
    private final Outbox outbox;
    private final ThisService thisService;
    private final AuditTrail trail;

    ReplayResource(Outbox outbox, ThisService thisService, AuditTrail trail) {
        this.trail = trail;
        this.outbox = outbox;
        this.thisService = thisService;
    }

    @POST
    @RolesAllowed(Roles.ADMIN)
    @Transactional
    @Operation(
            operationId = "replayEvents",
            summary = "Publish every stored event of a service again, under the same ids")
    public Replay replay(@PathParam("service") String service) {
        thisService.require(service);
        var replay = new Replay(outbox.replay());
        trail.record(Change.of("service.replayed", "services", service).to(replay));
        return replay;
    }
}
