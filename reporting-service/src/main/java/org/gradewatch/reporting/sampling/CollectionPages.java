package org.gradewatch.reporting.sampling;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.gradewatch.api.sampling.CollectionRequest;
import org.gradewatch.api.sampling.MillReplacementRequest;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlan.PlannedMill;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.sampling.plans.SamplingClient;
import org.gradewatch.tokens.Roles;

/** One mill of a plan: recording what was collected there, and replacing it. */
@Path("/sampling-plans/{name}/mills/{code}")
public class CollectionPages {
    private final Pages pages;
    private final SamplingClient plans;

    @CheckedTemplate(basePath = "sampling")
    static final class Templates {
        static native TemplateInstance collection(SamplingPlan plan, PlannedMill mill);
    }

    CollectionPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.plans = clients.of(SamplingClient.class);
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(String name, String code) {
        return view(name, code).ok();
    }

    @POST
    @Path("collection")
    @RolesAllowed(Roles.TECHNICIAN)
    public Response collect(String name, String code, Form form) {
        return pages.submit(form, () -> view(name, code), () -> {
            plans.collect(
                    name,
                    code,
                    new CollectionRequest(
                            PlanForm.count(form, "pieces"),
                            form.date("collected_on").orElse(null),
                            form.text("note").orElse(null)));
            return pages.redirect(SamplingPages.pathOf(name), "The collection at " + code + " is recorded.");
        });
    }

    @POST
    @Path("replace")
    @RolesAllowed(Roles.ENGINEER)
    public Response replace(String name, String code, Form form) {
        return pages.submit(form, () -> view(name, code), () -> {
            var all = plans.replace(name, new MillReplacementRequest(code, form.required("reason")))
                    .replacements();
            SamplingPlan.Replacement made = all.get(all.size() - 1);
            return pages.redirect(
                    SamplingPages.pathOf(name),
                    made.replacedBy() + " takes over " + made.pieces() + " pieces from " + code
                            + ". Print its pick list and labels.");
        });
    }

    private View view(String name, String code) {
        SamplingPlan plan = plans.get(name);
        return pages.view(Templates.collection(
                plan,
                plan.mill(code)
                        .orElseThrow(
                                () -> Problem.notFound("The plan " + name + " takes no pieces from " + code + "."))));
    }
}
