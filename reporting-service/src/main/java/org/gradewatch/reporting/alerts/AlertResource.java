package org.gradewatch.reporting.alerts;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.events.AlertType;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.RequestBodies;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/alerts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Alerts")
public class AlertResource {
    private static final int LARGEST_BODY = 1 << 20;

    private final Alerts alerts;
    private final Caller caller;

    public record AcknowledgementRequest(@Nullable String note) {}

    AlertResource(Alerts alerts, Caller caller) {
        this.alerts = alerts;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listAlerts", summary = "List alerts, newest first")
    public Page<Alert> list(
            @QueryParam("program") @Nullable String program,
            @QueryParam("type") @Nullable String type,
            @QueryParam("acknowledged") @Nullable String acknowledged,
            @BeanParam ListQuery query) {
        var filter = new Alerts.Filter(
                program, Filters.of("type", type, AlertType.values()), Filters.yesOrNo("acknowledged", acknowledged));
        return alerts.list(filter.seenBy(caller), query);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getAlert", summary = "Read one alert")
    public Alert get(String id) {
        return alerts.get(id);
    }

    @POST
    @Path("{id}/acknowledge")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "acknowledgeAlert",
            summary = "Acknowledge an alert; the first acknowledgement stands, and later notes are kept beside it")
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = AcknowledgementRequest.class)))
    public Alert acknowledge(String id, InputStream body) throws IOException {
        // Read by hand, because a request with no body has no Content-Type either.
        String note = RequestBodies.read(body.readNBytes(LARGEST_BODY), AcknowledgementRequest.class)
                .note();
        return alerts.acknowledge(id, caller.name(), note);
    }
}
