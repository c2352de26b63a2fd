package org.gradewatch.reporting.composite;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.composite.RoutineSample;
import org.gradewatch.api.composite.Withdrawal;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.samples.SamplesClient;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Sets a production line up, and chooses where its routine tests come from. */
@Path("/composite/lines")
public class LineSetupPages {
    private final Pages pages;
    private final Clients clients;
    private final CompositeChoices choices;

    @CheckedTemplate(basePath = "composite", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance newLine(Page<Option> products, @Nullable String chosen, Page<Option> series);

        static native TemplateInstance lineSettings(LineView line, Page<Option> series, Page<Option> samples);
    }

    LineSetupPages(Pages pages, Clients clients, CompositeChoices choices) {
        this.pages = pages;
        this.clients = clients;
        this.choices = choices;
    }

    @GET
    @RolesAllowed(Roles.ENGINEER)
    public Response blank(@QueryParam("product") @Nullable String product) {
        return newView(product).ok();
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        return pages.submit(form, () -> newView(null), () -> {
            String name = Names.require("line", form.required("name"));
            // Asked of derivation, since a version that was just published may not have reached monitoring.
            ProductVersion latest = clients.of(ProductsClient.class)
                    .get(form.required("product"))
                    .latest();
            lines().put(
                            name,
                            CompositeForms.line(
                                    form,
                                    latest == null ? 1 : latest.publication().version()));
            return pages.redirect(LinePages.path(name), "The line is set up.");
        });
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
    public Response change(String name, Form form) {
        return act(name, form, "The line is changed.", () -> lines().put(name, CompositeForms.line(form, null)));
    }

    @POST
    @Path("{name}/samples")
    @RolesAllowed(Roles.ENGINEER)
    public Response addSample(String name, Form form) {
        return act(name, form, "The sample is checked once it is closed.", () -> {
            String sample = form.required("sample");
            if (Clients.find(() -> clients.of(SamplesClient.class).get(sample)).isEmpty()) {
                throw Problem.invalid("sample", "There is no sample " + sample + ".");
            }
            lines().addSample(name, new RoutineSample(sample));
        });
    }

    @POST
    @Path("{name}/samples/{sample}/withdraw")
    @RolesAllowed(Roles.ENGINEER)
    public Response withdrawSample(String name, String sample, Form form) {
        return act(name, form, "The sample is taken back.", () -> lines().withdrawSample(name, sample));
    }

    @POST
    @Path("{name}/withdrawals")
    @RolesAllowed(Roles.ENGINEER)
    public Response withdrawChecked(String name, Form form) {
        return act(
                name,
                form,
                "The sample is withdrawn, and its lots no longer count.",
                () -> lines().withdrawChecked(
                                name, form.required("wrong_sample"), new Withdrawal(form.required("reason"))));
    }

    private Response act(String name, Form form, String notice, Runnable action) {
        return pages.submit(form, () -> settingsView(name), () -> {
            action.run();
            return pages.redirect(LinePages.path(name), notice);
        });
    }

    private View newView(@Nullable String product) {
        return pages.view(Templates.newLine(choices.publishedProducts(), product, choices.series()));
    }

    private View settingsView(String name) {
        return pages.view(Templates.lineSettings(lines().get(name), choices.series(), choices.samples("sample")));
    }

    private LinesClient lines() {
        return clients.of(LinesClient.class);
    }
}
