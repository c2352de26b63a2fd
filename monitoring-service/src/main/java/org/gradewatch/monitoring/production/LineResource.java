package org.gradewatch.monitoring.production;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/production-lines")
@Tag(name = "Production lines")
@Transactional
public class LineResource {
    private final Lines lines;
    private final LineViews views;
    private final LineSetup setup;
    private final LineHistory history;
    private final Caller caller;

    LineResource(Lines lines, LineViews views, LineSetup setup, LineHistory history, Caller caller) {
        this.lines = lines;
        this.views = views;
        this.setup = setup;
        this.history = history;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "List the production lines of composite lumber")
    public Page<LineView> list(
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit,
            @QueryParam("product") @Nullable String product) {
        int size = ListQuery.size(limit);
        List<Line> found = product != null
                ? lines.nameFor(Names.require("product", product)).flatMap(lines::find).stream()
                        .toList()
                : lines.after(after == null ? "" : Names.require("line", after), size + 1);
        return Page.of(found.stream().map(views::of).toList(), size, LineView::name);
    }

    @GET
    @Path("{line}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "Show how a line stands, with its design values in force")
    public LineView show(@PathParam("line") String line) {
        return views.of(lines.require(line));
    }

    @PUT
    @Path("{line}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Set up a line, or change its series and control levels")
    public RestResponse<LineView> put(@PathParam("line") String line, LineSettings settings) {
        boolean created = setup.put(line, settings, caller.name());
        return RestResponse.status(
                created ? RestResponse.Status.CREATED : RestResponse.Status.OK, views.of(lines.require(line)));
    }

    @POST
    @Path("{line}/version")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Hold a line to a later version of its product")
    public LineView pin(@PathParam("line") String line, LineSetup.VersionChoice choice) {
        setup.pin(line, choice, caller.name());
        return views.of(lines.require(line));
    }

    @GET
    @Path("{line}/history")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "List what engineers have done to a line, oldest first")
    public Page<LineHistory.LineHistoryEntry> history(
            @PathParam("line") String line,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        int size = ListQuery.size(limit);
        return Page.of(
                history.after(lines.require(line).name(), ListQuery.numberAfter(after), size + 1),
                size,
                LineHistory.LineHistoryEntry::number);
    }
}
