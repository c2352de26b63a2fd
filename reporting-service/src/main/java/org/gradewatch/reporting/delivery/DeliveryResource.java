package org.gradewatch.reporting.delivery;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Delivery;
import org.gradewatch.api.alerts.DeliveryState;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/deliveries")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Subscriptions")
public class DeliveryResource {
    private final DeliveryLog log;
    private final DeliveryQueue queue;

    DeliveryResource(DeliveryLog log, DeliveryQueue queue) {
        this.log = log;
        this.queue = queue;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listDeliveries", summary = "The delivery log, newest first")
    public Page<Delivery> list(
            @QueryParam("subscription") @Nullable String subscription,
            @QueryParam("alert") @Nullable String alert,
            @QueryParam("state") @Nullable String state,
            @BeanParam ListQuery query) {
        var filter = new DeliveryLog.Filter(subscription, alert, Filters.of("state", state, DeliveryState.values()));
        return log.list(filter, query);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getDelivery", summary = "Read one delivery and its attempts")
    public Delivery get(long id) {
        return log.get(id);
    }

    @POST
    @Path("{id}/resend")
    @RolesAllowed({Roles.AGENCY, Roles.ENGINEER})
    @Operation(
            operationId = "resendDelivery",
            summary = "Try a waiting delivery now, or send a finished one again as a new delivery")
    @APIResponse(
            responseCode = "202",
            description = "Queued",
            content = @Content(schema = @Schema(implementation = Delivery.class)))
    public RestResponse<Delivery> resend(long id) {
        return RestResponse.accepted(log.get(queue.resend(log.get(id))));
    }
}
