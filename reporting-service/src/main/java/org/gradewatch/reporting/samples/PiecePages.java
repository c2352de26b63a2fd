package org.gradewatch.reporting.samples;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.FoundSpecimen;
import org.gradewatch.api.samples.PieceRecords;
import org.gradewatch.api.samples.Replaced;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.api.samples.SpecimenChanges;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** Finding a piece in any sample, and replacing it. An id is in the query because it may hold any character. */
@Path("/pieces")
public class PiecePages {
    private final Pages pages;
    private final SamplesClient samples;
    private final CorrectionsClient corrections;

    @CheckedTemplate(basePath = "samples")
    static final class Templates {
        static native TemplateInstance find(String id, Page<FoundSpecimen> found);

        static native TemplateInstance replace(
                SampleView sample,
                String id,
                PieceRecords records,
                List<SpecimenFields.FieldBox> inputs,
                List<Option> fields);
    }

    PiecePages(Pages pages, Clients clients) {
        this.pages = pages;
        this.samples = clients.of(SamplesClient.class);
        this.corrections = clients.of(CorrectionsClient.class);
    }

    @GET
    @RolesAllowed({Roles.AGENCY, Roles.TECHNICIAN})
    public Response find(@QueryParam("q") @DefaultValue("") String id) {
        Page<FoundSpecimen> found = id.isBlank()
                ? new Page<>(List.of(), null)
                : corrections.find(
                        id, new ListQuery(null, null, pages.listQuery().after(), null));
        return pages.view(Templates.find(id.strip(), found)).ok();
    }

    @GET
    @Path("{name}/replace")
    @RolesAllowed(Roles.TECHNICIAN)
    public Response form(String name, @QueryParam("id") @DefaultValue("") String id) {
        return id.isBlank() ? pages.redirect("/pieces") : view(name, id).ok();
    }

    @POST
    @Path("{name}/replace")
    @RolesAllowed(Roles.TECHNICIAN)
    public Response replace(String name, Form form) {
        String id = form.required("id");
        return pages.submit(form, () -> view(name, id), () -> {
            var changes = new SpecimenChanges(
                    form.required("reason"),
                    ReplaceForm.changes(samples.specimen(name, id).specimen(), form),
                    null,
                    form.checked("allow-low-strength"));
            try {
                return landed(corrections.replace(name, id, changes));
            } catch (Problem refusal) {
                throw SpecimenFields.refused(refusal, pages.units());
            }
        });
    }

    private Response landed(Replaced outcome) {
        FoundSpecimen stored = outcome.record();
        if (stored == null) {
            return pages.redirect(
                    Urls.of(
                            "/correction-requests/{}",
                            Objects.requireNonNull(outcome.request()).id()),
                    RequestPages.KEPT);
        }
        return pages.redirect(
                Urls.of("/samples/{}/specimen?id={}", stored.sample(), stored.specimenId()),
                "The piece is replaced. " + stored.specimenId() + " counts in sample " + stored.sample() + ".");
    }

    private View view(String name, String id) {
        return pages.view(Templates.replace(
                samples.get(name),
                id,
                corrections.records(name, id),
                ReplaceForm.boxes(samples.specimen(name, id).specimen(), pages.units()),
                SpecimenFields.options()));
    }
}
