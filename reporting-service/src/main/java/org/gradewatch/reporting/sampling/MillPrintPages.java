package org.gradewatch.reporting.sampling;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.mills.register.MillsClient;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.tokens.Roles;

/** One mill's pick lists and labels, which its own users may print. */
@Path("/mills")
@RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
public class MillPrintPages {
    private final Pages pages;
    private final MillsClient mills;

    @CheckedTemplate(basePath = "sampling")
    static final class Templates {
        static native TemplateInstance picks(Mill mill, Page<PickList> lists);
    }

    MillPrintPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.mills = clients.of(MillsClient.class);
    }

    @GET
    @Path("{code}/pick-lists")
    public Response list(String code) {
        return pages.view(Templates.picks(mills.get(code), mills.pickLists(code, pages.listQuery(), null)))
                .ok();
    }

    @GET
    @Path("{code}/pick-lists/{plan}")
    public Response sheet(String code, String plan) {
        return pages.view(PrintedLists.sheets(plan, List.of(mills.pickList(code, plan))))
                .ok();
    }

    @GET
    @Path("{code}/pick-lists/{plan}/labels")
    public Response labels(String code, String plan) {
        return pages.view(PrintedLists.labels(plan, List.of(mills.pickList(code, plan))))
                .ok();
    }
}
