package org.gradewatch.reporting.sampling;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingSummary;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Transfers;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.reporting.samples.SeriesClient;
import org.gradewatch.reporting.sampling.plans.SamplingClient;
import org.gradewatch.standards.d1990.comparison.Plan;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Sampling plans: the list, drawing one, and its progress. */
@Path("/sampling-plans")
public class SamplingPages {
    private final Pages pages;
    private final Clients clients;
    private final SamplingClient plans;
    private final Transfers transfers;

    @CheckedTemplate(basePath = "sampling")
    static final class Templates {
        static native TemplateInstance list(Page<SamplingSummary> plans);

        /** @param programs absent while monitoring does not answer */
        static native TemplateInstance create(PlanForm typed, @Nullable Page<Option> programs);

        static native TemplateInstance plan(SamplingPlan plan);

        static native TemplateInstance settings(SamplingPlan plan, PlanForm typed);
    }

    SamplingPages(Pages pages, Clients clients, Transfers transfers) {
        this.pages = pages;
        this.clients = clients;
        this.plans = clients.of(SamplingClient.class);
        this.transfers = transfers;
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response list(@QueryParam("due") @Nullable String due) {
        return pages.view(Templates.list(plans.list(pages.listQuery(), null, due)))
                .ok();
    }

    /** The query may name a program, and hold its planner's question. */
    @GET
    @Path("_new")
    @RolesAllowed(Roles.ENGINEER)
    public Response start(UriInfo uri) {
        Form query = Form.of(uri.getQueryParameters());
        return pages.submit(
                query,
                () -> createView(PlanForm.blank()),
                () -> createView(query.text("program")
                                .map(name -> advised(name, query))
                                .orElseGet(PlanForm::blank))
                        .ok());
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        return pages.submit(form, () -> createView(PlanForm.blank()), () -> {
            SamplingPlan plan = plans.put(form.required("plan"), PlanForm.typedIn(form));
            return pages.redirect(pathOf(plan.name()), "The mills are drawn. Print the pick lists and labels next.");
        });
    }

    @GET
    @Path("{name}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(String name) {
        return pages.view(Templates.plan(plans.get(name))).ok();
    }

    @GET
    @Path("{name}/register")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response register(String name) {
        return transfers.download(Urls.of("/sampling-plans/{}/register", name));
    }

    @GET
    @Path("{name}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response settings(String name) {
        return settingsView(name).ok();
    }

    @POST
    @Path("{name}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response save(String name, Form form) {
        return pages.submit(form, () -> settingsView(name), () -> {
            plans.put(name, PlanForm.typedIn(form));
            return pages.redirect(pathOf(name), "The plan is saved.");
        });
    }

    @POST
    @Path("{name}/delete")
    @RolesAllowed(Roles.ENGINEER)
    public Response delete(String name, Form form) {
        return pages.submit(form, () -> settingsView(name), () -> {
            plans.delete(name);
            return pages.redirect("/sampling-plans", "The plan " + name + " is deleted.");
        });
    }

    static String pathOf(String name) {
        return Urls.of("/sampling-plans/{}", name);
    }

    private PlanForm advised(String name, Form query) {
        ProgramsClient programs = clients.of(ProgramsClient.class);
        ProgramView program = programs.get(name, 0);
        Plan plan = programs.plan(
                name,
                query.text("property").orElse(null),
                query.text("loss_pct").orElse(null),
                query.text("power_pct").orElse(null),
                query.text("pieces_per_mill").orElse(null),
                query.text("mill_correlation").orElse(null));
        return PlanForm.advised(
                program,
                plan,
                Optional.ofNullable(program.series())
                        .flatMap(series -> Clients.find(
                                () -> clients.of(SeriesClient.class).get(series)))
                        .orElse(null));
    }

    private View createView(PlanForm typed) {
        Page<Option> programs;
        try {
            programs = clients.of(ProgramsClient.class)
                    .list(pages.pickerQuery("program"), null)
                    .map(program -> new Option(program.name(), program.name() + ": " + program.subject()));
        } catch (Problem unavailable) {
            programs = null;
        }
        return pages.view(Templates.create(typed, programs));
    }

    private View settingsView(String name) {
        SamplingPlan plan = plans.get(name);
        return pages.view(Templates.settings(plan, PlanForm.of(plan)));
    }
}
