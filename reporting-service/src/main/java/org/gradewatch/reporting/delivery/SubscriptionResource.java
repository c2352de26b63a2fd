package org.gradewatch.reporting.delivery;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Delivery;
import org.gradewatch.api.alerts.Subscription;
import org.gradewatch.api.alerts.SubscriptionRequest;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/subscriptions")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Subscriptions")
public class SubscriptionResource {
    private final Subscriptions subscriptions;
    private final DeliveryQueue queue;
    private final DeliveryLog log;

    SubscriptionResource(Subscriptions subscriptions, DeliveryQueue queue, DeliveryLog log) {
        this.subscriptions = subscriptions;
        this.queue = queue;
        this.log = log;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listSubscriptions", summary = "List subscriptions by name")
    public Page<Subscription> list(@BeanParam ListQuery query) {
        return subscriptions.list(query);
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getSubscription", summary = "Read one subscription")
    public Subscription get(String name) {
        return subscriptions.get(name);
    }

    @PUT
    @Path("{name}")
    @RolesAllowed({Roles.AGENCY, Roles.ENGINEER})
    @Operation(operationId = "putSubscription", summary = "Say where alerts go; a new webhook's secret is shown once")
    public Subscription put(String name, @Nullable SubscriptionRequest request) {
        return subscriptions.put(name, request == null ? new SubscriptionRequest(null, null, null, null) : request);
    }

    @DELETE
    @Path("{name}")
    @RolesAllowed({Roles.AGENCY, Roles.ENGINEER})
    @Operation(
            operationId = "deleteSubscription",
            summary = "Delete a subscription; its waiting deliveries are cancelled and its log is kept")
    public void delete(String name) {
        subscriptions.delete(name);
    }

    @POST
    @Path("{name}/secret")
    @RolesAllowed({Roles.AGENCY, Roles.ENGINEER})
    @Operation(operationId = "replaceSubscriptionSecret", summary = "Replace a webhook's secret, which is shown once")
    public Subscription replaceSecret(String name) {
        return subscriptions.replaceSecret(name);
    }

    @POST
    @Path("{name}/test")
    @RolesAllowed({Roles.AGENCY, Roles.ENGINEER})
    @Operation(operationId = "testSubscription", summary = "Send a test message, which is tried once")
    @APIResponse(
            responseCode = "202",
            description = "Queued",
            content = @Content(schema = @Schema(implementation = Delivery.class)))
    public RestResponse<Delivery> test(String name) {
        return RestResponse.accepted(log.get(queue.addTest(name)));
    }
}
