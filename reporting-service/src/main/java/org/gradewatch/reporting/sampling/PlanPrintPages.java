package org.gradewatch.reporting.sampling;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.sampling.plans.SamplingClient;
import org.gradewatch.tokens.Roles;

/** The pick lists and labels of a whole plan. */
@Path("/sampling-plans")
@RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
public class PlanPrintPages {
    private final Pages pages;
    private final SamplingClient plans;

    PlanPrintPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.plans = clients.of(SamplingClient.class);
    }

    @GET
    @Path("{name}/pick-lists")
    public Response sheets(String name) {
        return pages.view(PrintedLists.sheets(name, plans.get(name).pickLists()))
                .ok();
    }

    @GET
    @Path("{name}/labels")
    public Response labels(String name) {
        return pages.view(PrintedLists.labels(name, plans.get(name).pickLists()))
                .ok();
    }
}
