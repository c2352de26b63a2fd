package org.gradewatch.platform.inbox;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.platform.database.Failures;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.ThisService;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/services/{service}/parked-events")
@Tag(name = "Operations")
@RolesAllowed(Roles.ADMIN)
@Transactional
public class ParkedEventsResource {
    /** Each may hold a megabyte. */
    private static final int PAGE_SIZE = 20;

    private final ParkedEvents parked;
    private final Inbox inbox;
    private final ThisService thisService;

    public record Parked(
            long id,
            String topic,
            int partition,
            long offset,
            String eventId,
            String type,
            String reason,
            Instant parkedAt,
            String dataBase64) {
        static Parked of(ParkedEvent event) {
            return new Parked(
                    event.id,
                    event.topic,
                    event.partition,
                    event.offset,
                    event.eventId,
                    event.type,
                    event.reason,
                    event.parkedAt,
                    Base64.getEncoder().encodeToString(event.data));
        }
    }

    ParkedEventsResource(ParkedEvents parked, Inbox inbox, ThisService thisService) {
        this.parked = parked;
        this.inbox = inbox;
        this.thisService = thisService;
    }

    @GET
    @Operation(operationId = "listParkedEvents", summary = "List the events that a service could not apply")
    public Page<Parked> list(@PathParam("service") String service, @QueryParam("after") @Nullable String after) {
        thisService.require(service);
        List<Parked> found = parked.after(ListQuery.numberAfter(after), PAGE_SIZE + 1).stream()
                .map(Parked::of)
                .toList();
        return Page.of(found, PAGE_SIZE, Parked::id);
    }

    @POST
    @Path("{id}/retry")
    @Operation(operationId = "retryParkedEvent", summary = "Apply a parked event again; it stays parked if that fails")
    public Parked retry(@PathParam("service") String service, @PathParam("id") long id) {
        ParkedEvent event = find(service, id);
        try {
            inbox.apply(List.of(event.envelope()));
        } catch (RuntimeException e) {
            throw Failures.isPassing(e) ? e : Problem.conflict("The event still fails: " + Failures.describe(e));
        }
        parked.remove(event, "parked_event.retried");
        return Parked.of(event);
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "discardParkedEvent", summary = "Discard a parked event; the answer holds its bytes")
    public Parked discard(@PathParam("service") String service, @PathParam("id") long id) {
        ParkedEvent event = find(service, id);
        parked.remove(event, "parked_event.discarded");
        return Parked.of(event);
    }

    private ParkedEvent find(String service, long id) {
        thisService.require(service);
        return parked.findByIdOptional(id).orElseThrow(() -> Problem.notFound("There is no parked event " + id + "."));
    }
}
