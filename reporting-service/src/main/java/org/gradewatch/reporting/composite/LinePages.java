package org.gradewatch.reporting.composite;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** A production line: its control charts, its held lots and its settings. */
@Path("/composite/lines")
public class LinePages {
    private static final int LOTS_CHARTED = 150;

    private final Pages pages;
    private final CompositeViews views;
    private final Api api;

    LinePages(Pages pages, CompositeViews views, Api api) {
        this.pages = pages;
        this.views = views;
        this.api = api;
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
            if (api.find(Urls.of("/production-lines/{}", name)).isPresent()) {
                throw Problem.invalid("name", "There is a line " + name + " already.");
            }
            Map<String, Object> body = CompositeForms.line(form);
            JsonNode latest =
                    api.get(Urls.of("/products/{}", form.required("product"))).path("latest");
            body.put("version", latest.path("version").asInt(1));
            api.put(Urls.of("/production-lines/{}", name), body);
            return pages.redirect(Urls.of("/composite/lines/{}", name), "The line is set up.");
        });
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name) {
        return lineView(name).ok();
    }

    @GET
    @Path("{name}/lots")
    @RolesAllowed(Roles.AGENCY)
    public Response lots(String name, @QueryParam("after") @Nullable String after) {
        String path = Urls.of("/production-lines/{}/lots", name) + (after == null ? "" : Urls.of("?after={}", after));
        return views.view("lots")
                .with("line_name", name)
                .with("lots", api.get(path))
                .ok();
    }

    @POST
    @Path("{name}/lots/{id}")
    @RolesAllowed(Roles.ENGINEER)
    public Response decide(String name, String id, Form form) {
        return act(
                name,
                form,
                "The decision is recorded.",
                () -> api.post(
                        Urls.of("/production-lines/{}/lots/{}/disposition", name, id),
                        Map.of("decision", form.required("decision"), "reason", form.required("reason"))));
    }

    @POST
    @Path("{name}/samples")
    @RolesAllowed(Roles.ENGINEER)
    public Response addSample(String name, Form form) {
        return act(name, form, "The sample is checked once it is closed.", () -> {
            String sample = form.required("sample");
            if (api.find(Urls.of("/samples/{}", sample)).isEmpty()) {
                throw Problem.invalid("sample", "There is no sample " + sample + ".");
            }
            api.post(Urls.of("/production-lines/{}/samples", name), Map.of("sample", sample));
        });
    }

    @POST
    @Path("{name}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response change(String name, Form form) {
        return act(
                name,
                form,
                "The line is changed.",
                () -> api.put(Urls.of("/production-lines/{}", name), CompositeForms.line(form)));
    }

    @POST
    @Path("{name}/version")
    @RolesAllowed(Roles.ENGINEER)
    public Response pin(String name, Form form) {
        return act(
                name,
                form,
                "The line is held to the new version.",
                () -> api.post(
                        Urls.of("/production-lines/{}/version", name),
                        Map.of(
                                "version",
                                        form.whole("version")
                                                .orElseThrow(() -> Problem.invalid("version", "Choose a version.")),
                                "reason", form.required("reason"),
                                "new_production", form.checked("new_production"))));
    }

    private Response act(String name, Form form, String notice, Runnable action) {
        return pages.submit(form, () -> lineView(name), () -> {
            action.run();
            return pages.redirect(Urls.of("/composite/lines/{}", name), notice);
        });
    }

    private View newView(@Nullable String product) {
        return views.view("new-line")
                .with("chosen", product)
                .with(
                        "products",
                        api.all("/products").stream()
                                .filter(one -> one.has("latest_version"))
                                .map(one -> one.path("name").asText())
                                .toList())
                .with("series", compositeSeries());
    }

    private View lineView(String name) {
        String path = Urls.of("/production-lines/{}", name);
        JsonNode line = api.get(path);
        JsonNode lots = api.get(path + "/lots?limit=" + LOTS_CHARTED).path("items");
        Set<String> series = compositeSeries();
        line.path("series").forEach(followed -> series.add(followed.asText()));
        return views.view("line")
                .with("line", line)
                .with(
                        "outdatedLots",
                        lots.valueStream()
                                .filter(lot -> !lot.path("rule_changes").isEmpty())
                                .count())
                .with(
                        "held",
                        api.get(path + "/lots?state=awaiting_decision&limit=10").path("items"))
                .with("charts", views.controlCharts(lots, line.path("lot_count").asLong()))
                .with("evaluations", api.all(path + "/evaluations"))
                .with("history", api.all(path + "/history"))
                .with("series", series);
    }

    private Set<String> compositeSeries() {
        var names = new TreeSet<String>();
        api.all("/series").stream()
                .filter(series -> series.has("product"))
                .forEach(series -> names.add(series.path("name").asText()));
        return names;
    }
}
