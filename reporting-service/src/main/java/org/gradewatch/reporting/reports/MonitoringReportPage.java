package org.gradewatch.reporting.reports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.tokens.Roles;

/** The monitoring report for a signed-in browser, whose cookie does not open the API. */
@Path("/reports/programs/{program}/verdicts/{sample}")
public class MonitoringReportPage {
    private final MonitoringReports reports;
    private final Pages pages;

    MonitoringReportPage(MonitoringReports reports, Pages pages) {
        this.reports = reports;
        this.pages = pages;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response report(
            @PathParam("program") String program,
            @PathParam("sample") String sample,
            @QueryParam("format") @DefaultValue("html") String format) {
        return reports.respond(
                program, sample, ReportRequest.of(format, pages.units().key()));
    }
}
