package org.gradewatch.reporting.groups;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.groups.ProgramSet;
import org.gradewatch.api.groups.SetPlan;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Many programs and their series in one step. */
@Path("/api/v1/program-sets")
@Tag(name = "Species groups")
public class ProgramSetResource {
    private final ProgramSets sets;

    ProgramSetResource(ProgramSets sets) {
        this.sets = sets;
    }

    @POST
    @Path("{group}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "setUpProgramSet",
            summary =
                    "Set up a group's programs for many cells with their series, all or none; with preview=true, only say what that would do")
    public SetPlan setUp(
            @PathParam("group") String group, @QueryParam("preview") @Nullable String preview, ProgramSet request) {
        return Boolean.TRUE.equals(Filters.yesOrNo("preview", preview))
                ? sets.preview(group, request)
                : sets.make(group, request);
    }
}
