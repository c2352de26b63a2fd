package org.gradewatch.reporting.reports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.tokens.Roles;

@Path("/api/v1/reports/programs/{program}/verdicts/{sample}")
@Tag(name = "Reports")
public class MonitoringReportResource {
    private final MonitoringReports reports;

    MonitoringReportResource(MonitoringReports reports) {
        this.reports = reports;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "getMonitoringReport",
            summary = "The monitoring report of a verdict; format is html or pdf, units psi or mpa")
    public Response report(
            @PathParam("program") String program,
            @PathParam("sample") String sample,
            @QueryParam("format") @DefaultValue("html") String format,
            @QueryParam("units") @DefaultValue("psi") String units) {
        return reports.respond(program, sample, ReportRequest.of(format, units));
    }
}
