package org.gradewatch.reporting.deleting;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.gradewatch.api.Editable;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.samples.SamplesClient;
import org.gradewatch.reporting.samples.SeriesClient;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.tokens.Roles;

/** Says what goes, asks why, and names whatever still uses the thing. */
@Path("/delete")
@RolesAllowed(Roles.ENGINEER)
public class DeletionPages {
    private static final String NAME_STAYS = " A name under which pieces were stored is not used again.";

    private final Pages pages;
    private final Clients clients;

    /** @param list the path of the list that it is in */
    public record Doomed(String kind, String name, String list, Editable shown, String loss) {}

    @CheckedTemplate(basePath = "deleting")
    static final class Templates {
        static native TemplateInstance confirm(Doomed thing);
    }

    DeletionPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @Path("{kind}/{name}")
    public Response show(String kind, String name) {
        return view(kind, name).ok();
    }

    @POST
    @Path("{kind}/{name}")
    public Response delete(String kind, String name, Form form) {
        Doomed thing = find(kind, name);
        return pages.submit(form, () -> view(kind, name), () -> {
            String reason = form.required("reason");
            switch (kind) {
                case "sample" -> clients.of(SamplesClient.class).delete(name, reason);
                case "series" -> clients.of(SeriesClient.class).delete(name, reason);
                default -> clients.of(StudiesClient.class).delete(name, reason);
            }
            return pages.redirect(thing.list(), "The " + kind + " " + name + " is deleted.");
        });
    }

    private View view(String kind, String name) {
        return pages.view(Templates.confirm(find(kind, name)));
    }

    private Doomed find(String kind, String name) {
        return switch (kind) {
            case "sample" -> {
                SampleView sample = clients.of(SamplesClient.class).get(name);
                yield new Doomed(
                        kind,
                        name,
                        "/samples",
                        sample,
                        String.format(Locale.ROOT, "Its pieces (%,d) and its rejected rows go with it.", sample.count())
                                + NAME_STAYS);
            }
            case "series" -> {
                SeriesView series = clients.of(SeriesClient.class).get(name);
                yield new Doomed(
                        kind,
                        name,
                        "/series",
                        series,
                        String.format(
                                        Locale.ROOT,
                                        "Its closed samples (%,d) and the pieces of its open one (%,d) go with it, and rigs can send it no more.",
                                        series.closedSamples(),
                                        series.openCount())
                                + NAME_STAYS);
            }
            case "study" ->
                new Doomed(
                        kind,
                        name,
                        "/studies",
                        clients.of(StudiesClient.class).get(name),
                        "Its settings and its draft go. Its samples stay.");
            default -> throw Problem.notFound("Only a sample, a series or a study can be deleted here.");
        };
    }
}
