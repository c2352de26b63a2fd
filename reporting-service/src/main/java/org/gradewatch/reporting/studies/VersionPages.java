package org.gradewatch.reporting.studies;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** Comparing a published version with another, and checking it against its own inputs. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
public class VersionPages {
    private final Pages pages;
    private final Api api;
    private final ResultViews results;

    VersionPages(Pages pages, Api api, ResultViews results) {
        this.pages = pages;
        this.api = api;
        this.results = results;
    }

    @GET
    @Path("{name}/versions/{version}/comparison")
    @RolesAllowed(Roles.AGENCY)
    public Response compare(String name, int version, UriInfo address) {
        Form query = Form.of(address.getQueryParameters());
        Source source = results.source(name, version);
        List<Integer> others = api.all(Urls.of("/studies/{}/versions", name)).stream()
                .map(other -> other.path("version").asInt())
                .filter(other -> other != version)
                .sorted()
                .toList();
        Supplier<View> view = () -> results.view("comparison", source)
                .with("comparison", null)
                .with(
                        "others",
                        others.stream()
                                .map(other -> new Option(other.toString(), "Version " + other))
                                .toList());
        if (others.isEmpty()) {
            return view.get().ok();
        }
        return pages.submit(query, view, () -> {
            int other = query.whole("with").orElse(version > 1 ? version - 1 : others.get(0));
            JsonNode comparison = api.get(source.path() + Urls.of("/comparison?with={}", other));
            return view.get()
                    .with("comparison", comparison)
                    .with("changes", Changes.of(comparison))
                    .ok(query);
        });
    }

    @POST
    @Path("{name}/versions/{version}/recomputation")
    @RolesAllowed(Roles.AGENCY)
    public Response recompute(String name, int version, Form form) {
        Source source = results.source(name, version);
        return pages.submit(form, () -> results.values(source), () -> {
            JsonNode again = api.post(source.path() + "/recomputation", Map.of());
            return results.values(source)
                    .with("recomputation", again)
                    .with("changed", Changes.of(again).designValues())
                    .ok();
        });
    }
}
