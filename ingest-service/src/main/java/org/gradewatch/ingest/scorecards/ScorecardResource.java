package org.gradewatch.ingest.scorecards;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.ScoredCell;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;

@Path("/api/v1")
@Tag(name = "Mills")
public class ScorecardResource {
    private final Scorecards scorecards;

    ScorecardResource(Scorecards scorecards) {
        this.scorecards = scorecards;
    }

    @GET
    @Path("mills/{code}/scorecard")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "getMillScorecard",
            summary = "A mill's pieces against the whole and against its own past, by cell and year",
            description =
                    "q searches species, grades and sizes, and sort takes cell. A mill's user gets the whole only where it hides each other mill.")
    public Page<ScoredCell> show(@PathParam("code") String code, @BeanParam ListQuery query) {
        return scorecards.of(code, query);
    }
}
