package org.gradewatch.reporting.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Setting up a study, and publishing its draft. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
public class StudyPages {
    private final Pages pages;
    private final Api api;
    private final ResultViews results;

    StudyPages(Pages pages, Api api, ResultViews results) {
        this.pages = pages;
        this.api = api;
        this.results = results;
    }

    /** A link may tick samples for the new study, with {@code ?samples=NAME}. */
    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response list(@QueryParam("after") @Nullable String after, UriInfo address) {
        return listView(after).ok(Form.of(address.getQueryParameters()));
    }

    private View listView(@Nullable String after) {
        return pages.view("studies/list")
                .with("studies", api.get(after == null ? "/studies" : Urls.of("/studies?after={}", after)))
                .with("samples", sampleOptions(List.of()));
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        return pages.submit(form, () -> listView(null), () -> {
            String name = form.required("name");
            String path = Urls.of("/studies/{}", name);
            if (api.find(path).isPresent()) {
                throw new InvalidInputException("name", "There is already a study named " + name + ".");
            }
            api.put(path, Map.of("samples", form.all("samples"), "sizes", SettingsForm.sizes(form)));
            return pages.redirect(path, "The study is set up. Its draft follows the samples as pieces arrive.");
        });
    }

    @GET
    @Path("{name}/settings")
    @RolesAllowed(Roles.AGENCY)
    public Response settings(String name) {
        return settingsView(name).ok();
    }

    private View settingsView(String name) {
        Source source = results.source(name, null);
        JsonNode study = source.json();
        List<String> chosen =
                study.path("samples").valueStream().map(JsonNode::asText).toList();
        return SettingsForm.offer(results.view("settings", source), study.path("settings"))
                .with("samples", sampleOptions(chosen));
    }

    @POST
    @Path("{name}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response saveSettings(String name, Form form) {
        return pages.submit(form, () -> settingsView(name), () -> {
            String path = Urls.of("/studies/{}", name);
            ObjectNode plan = new SettingsForm(form).appliedTo(api.get(path).path("settings"));
            api.put(path, plan.set("samples", Json.tree(form.all("samples"))));
            return pages.redirect(path, "The settings are saved. Published versions keep their own.");
        });
    }

    @GET
    @Path("{name}/versions")
    @RolesAllowed(Roles.AGENCY)
    public Response versions(String name) {
        List<JsonNode> versions = api.all(Urls.of("/studies/{}/versions", name));
        return results.view("versions", results.source(name, null))
                .with(
                        "versions",
                        versions.stream()
                                .sorted(Comparator.comparingInt(
                                        version -> -version.path("version").asInt()))
                                .toList())
                .ok();
    }

    /** The digest is that of the draft the engineer was shown, so a draft that has since changed is refused. */
    @POST
    @Path("{name}/versions")
    @RolesAllowed(Roles.ENGINEER)
    public Response publish(String name, Form form) {
        return pages.submit(form, () -> results.values(results.source(name, null)), () -> {
            var request = new LinkedHashMap<String, Object>();
            request.put("digest", form.required("digest"));
            request.put("waivers", WaiverField.filledIn(form));
            request.put("reasons", reasons(results.source(name, null), form));
            for (String optional : List.of("approved_on", "note")) {
                form.text(optional).ifPresent(text -> request.put(optional, text));
            }
            int version = api.post(Urls.of("/studies/{}/versions", name), request)
                    .path("version")
                    .asInt();
            return pages.redirect(
                    Urls.of("/studies/{}/versions/{}", name, version), "Version " + version + " is published.");
        });
    }

    /** None for a draft that has changed since it was shown, which the API refuses in its own words. */
    private static List<Map<String, String>> reasons(Source draft, Form form) {
        return draft
                .result()
                .filter(shown -> draft.json().path("digest").asText().equals(form.required("digest")))
                .map(ReasonField::of)
                .orElse(List.of())
                .stream()
                .map(field -> field.filledIn(form))
                .toList();
    }

    /** A study may name a sample that has not arrived. It stays on offer, or saving would drop it. */
    private List<Option> sampleOptions(List<String> chosen) {
        var options = new LinkedHashMap<String, Option>();
        chosen.forEach(name -> options.put(name, new Option(name, name + " (awaited)")));
        for (JsonNode sample : api.all("/samples")) {
            String name = sample.path("name").asText();
            String state = sample.path("state").asText().equals("open") ? ", open" : "";
            options.put(
                    name, new Option(name, name + " (" + sample.path("count").asInt() + " pieces" + state + ")"));
        }
        return List.copyOf(options.values());
    }
}
