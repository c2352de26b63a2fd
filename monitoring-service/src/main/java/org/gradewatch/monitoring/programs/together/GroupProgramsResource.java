package org.gradewatch.monitoring.programs.together;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.GroupPrograms;
import org.gradewatch.api.groups.MoveRequest;
import org.gradewatch.api.groups.ProgramMove;
import org.gradewatch.api.groups.ProgramSet;
import org.gradewatch.api.groups.SetPlan;
import org.gradewatch.monitoring.groups.SpeciesGroups;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A group's programs, taken together. */
@Path("/api/v1/species-groups")
@Tag(name = "Species groups")
public class GroupProgramsResource {
    private final SpeciesGroups groups;
    private final GroupMatrix matrix;
    private final BulkSetup setup;
    private final GroupMoves moves;

    GroupProgramsResource(SpeciesGroups groups, GroupMatrix matrix, BulkSetup setup, GroupMoves moves) {
        this.groups = groups;
        this.matrix = matrix;
        this.setup = setup;
        this.moves = moves;
    }

    @GET
    @Path("{group}/programs")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getGroupPrograms", summary = "Show every program of a group in brief")
    public GroupPrograms programs(String group) {
        return matrix.of(groups.get(group));
    }

    @POST
    @Path("{group}/programs")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "setUpGroupPrograms",
            summary = "Set up programs for many cells, all or none; with preview=true, only say what that would do",
            description = "It makes no series. /program-sets/{group} makes those too.")
    public SetPlan setUp(String group, @RestQuery @Nullable String preview, ProgramSet request) {
        return isPreview(preview) ? setup.preview(groups.get(group), request) : setup.make(groups.get(group), request);
    }

    @POST
    @Path("{group}/moves")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "moveGroupPrograms",
            summary =
                    "Move a group's programs to a version, naming those that cannot move; with preview=true, move none")
    public Page<ProgramMove> move(String group, @RestQuery @Nullable String preview, MoveRequest request) {
        return Page.whole(moves.move(groups.get(group), request, isPreview(preview)));
    }

    private static boolean isPreview(@Nullable String preview) {
        return Boolean.TRUE.equals(Filters.yesOrNo("preview", preview));
    }
}
