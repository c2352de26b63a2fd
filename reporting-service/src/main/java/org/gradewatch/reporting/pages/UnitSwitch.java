package org.gradewatch.reporting.pages;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.tokens.Roles;

/** Remembers whether this browser shows psi or MPa. */
@Path("/units")
public class UnitSwitch {
    private final Pages pages;
    private final Cookies cookies;

    UnitSwitch(Pages pages, Cookies cookies) {
        this.pages = pages;
        this.cookies = cookies;
    }

    @POST
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response choose(RoutingContext request, Form form) {
        cookies.write(
                request,
                Pages.UNIT_COOKIE,
                StressUnit.named(form.required("unit")).key(),
                Duration.ofDays(365));
        return pages.redirect(form.text("next").orElse("/"));
    }
}
