package org.gradewatch.monitoring.lines.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.LineHistoryEntry;
import org.gradewatch.api.composite.LineSettings;
import org.gradewatch.api.composite.LineVersionChoice;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.monitoring.lines.LineHistory;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.repeats.Precondition;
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
    private final Precondition precondition;

    LineResource(
            Lines lines,
            LineViews views,
            LineSetup setup,
            LineHistory history,
            Caller caller,
            Precondition precondition) {
        this.lines = lines;
        this.views = views;
        this.setup = setup;
        this.history = history;
        this.caller = caller;
        this.precondition = precondition;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listLines", summary = "List the production lines of composite lumber")
    public Page<LineView> list(@BeanParam ListQuery query, @QueryParam("product") @Nullable String product) {
        return lines.page(product == null ? null : Names.require("product", product), query)
                .map(views::of);
    }

    @GET
    @Path("{line}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getLine", summary = "Show how a line stands, with its design values in force")
    public LineView show(@PathParam("line") String line) {
        return views.of(lines.require(line));
    }

    @PUT
    @Path("{line}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "putLine", summary = "Set up a line, or change its series and control levels")
    public RestResponse<LineView> put(@PathParam("line") String line, LineSettings settings) {
        lines.lock(line);
        precondition.check("The line " + line, lines.named(line).map(views::of).orElse(null));
        boolean created = setup.put(line, settings, caller.name());
        return RestResponse.status(
                created ? RestResponse.Status.CREATED : RestResponse.Status.OK, views.of(lines.require(line)));
    }

    @POST
    @Path("{line}/version")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "pinLineVersion", summary = "Hold a line to a later version of its product")
    public LineView pin(@PathParam("line") String line, LineVersionChoice choice) {
        setup.pin(line, choice, caller.name());
        return views.of(lines.require(line));
    }

    @GET
    @Path("{line}/history")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listLineHistory", summary = "List what engineers have done to a line, oldest first")
    public Page<LineHistoryEntry> history(@PathParam("line") String line, @BeanParam ListQuery query) {
        return history.page(lines.require(line).name(), query);
    }
}
