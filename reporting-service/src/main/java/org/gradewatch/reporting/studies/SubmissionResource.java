package org.gradewatch.reporting.studies;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.reporting.reports.ReportRequest;
import org.gradewatch.tokens.Roles;

/** The report of D1990 Section 5, for a draft or a version. */
@Path("/api/v1/reports/studies/{study}")
@Tag(name = "Reports")
@RolesAllowed(Roles.AGENCY)
public class SubmissionResource {
    private final Submissions submissions;

    SubmissionResource(Submissions submissions) {
        this.submissions = submissions;
    }

    @GET
    @Operation(
            operationId = "getDraftReport",
            summary = "The submission report of a study's draft; format is html or pdf, units psi or mpa")
    public Response draft(
            @PathParam("study") String study,
            @QueryParam("format") @DefaultValue("html") String format,
            @QueryParam("units") @DefaultValue("psi") String units) {
        return submissions.ofDraft(study, ReportRequest.of(format, units));
    }

    @GET
    @Path("versions/{version}")
    @Operation(
            operationId = "getVersionReport",
            summary = "The submission report of a published version; format is html or pdf, units psi or mpa")
    public Response version(
            @PathParam("study") String study,
            @PathParam("version") int version,
            @QueryParam("format") @DefaultValue("html") String format,
            @QueryParam("units") @DefaultValue("psi") String units) {
        return submissions.ofVersion(study, version, ReportRequest.of(format, units));
    }
}
