package org.gradewatch.monitoring.programs.history;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** All that has happened to a program. */
@Path("/api/v1/programs")
@Tag(name = "Programs")
@RolesAllowed(Roles.AGENCY)
public class HistoryResource {
    private final Programs programs;
    private final History history;

    HistoryResource(Programs programs, History history) {
        this.programs = programs;
        this.history = history;
    }

    @GET
    @Path("{name}/history")
    @Operation(
            operationId = "listProgramHistory",
            summary = "Read all that has happened to a program; order is oldest (the default) or newest")
    public Page<HistoryEntry> history(
            String name,
            @RestQuery @Nullable String order,
            @RestQuery @Nullable String signed,
            @RestQuery @Nullable String sample,
            @BeanParam ListQuery query) {
        boolean newestFirst = "newest".equals(Filters.of("order", order, new String[] {"oldest", "newest"}));
        return history.list(
                programs.get(name),
                newestFirst,
                new History.HistoryFilter(Filters.of("signed", signed, new Boolean[] {true, false}), sample),
                // In either order, 0 is the start.
                "0".equals(query.after()) ? new ListQuery(query.q(), query.sort(), null, query.limit()) : query);
    }
}
