package org.gradewatch.reporting.composite;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.gradewatch.api.composite.LineEvaluationDraft;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** A line's cumulative evaluations: the draft, and those recorded. */
@Path("/composite/lines/{name}/evaluations")
public class LineEvaluationPages {
    private final Pages pages;
    private final Clients clients;

    @CheckedTemplate(basePath = "composite", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance draftEvaluation(
                String lineName,
                LineEvaluationDraft draft,
                @Nullable String distribution,
                List<Distribution> distributions);

        static native TemplateInstance evaluation(String lineName, RecordedEvaluation evaluation);
    }

    LineEvaluationPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @Path("draft")
    @RolesAllowed(Roles.AGENCY)
    public Response draft(String name, UriInfo uri) {
        return draftView(name, Form.of(uri.getQueryParameters())).ok();
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response record(String name, Form form) {
        return pages.submit(form, () -> draftView(name, form), () -> {
            int number = lines().recordEvaluation(name, CompositeForms.evaluation(form))
                    .number();
            return pages.redirect(
                    Urls.of("/composite/lines/{}/evaluations/{}", name, number), "The evaluation is recorded.");
        });
    }

    @GET
    @Path("{number}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name, int number) {
        return pages.view(Templates.evaluation(name, lines().evaluation(name, number)))
                .ok();
    }

    private View draftView(String name, Form choices) {
        String distribution = choices.text("distribution").orElse(null);
        return pages.view(Templates.draftEvaluation(
                name, lines().draftEvaluation(name, distribution), distribution, List.of(Distribution.values())));
    }

    private LinesClient lines() {
        return clients.of(LinesClient.class);
    }
}
