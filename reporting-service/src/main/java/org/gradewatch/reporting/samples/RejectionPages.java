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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.Dismissal;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** A sample's rejected rows, each to be corrected or dismissed. */
@Path("/samples/{name}/rejections")
public class RejectionPages {
    private final Pages pages;
    private final SamplesClient samples;
    private final SeriesClient allSeries;

    @CheckedTemplate(basePath = "samples")
    static final class Templates {
        static native TemplateInstance rejections(SampleView sample, Page<Rejection> rejections, boolean unresolved);

        static native TemplateInstance rejection(
                SampleView sample, Rejection row, List<SpecimenFields.FieldBox> inputs, List<Option> fields);
    }

    RejectionPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.samples = clients.of(SamplesClient.class);
        this.allSeries = clients.of(SeriesClient.class);
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response list(String name, @QueryParam("state") @DefaultValue("unresolved") String state) {
        return pages.view(Templates.rejections(
                        samples.get(name),
                        samples.rejections(name, pages.listQuery(), state),
                        state.equals("unresolved")))
                .ok();
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(String name, long id) {
        return view(name, id).ok();
    }

    @POST
    @Path("{id}/correct")
    @RolesAllowed(Roles.TECHNICIAN)
    public Response correct(String name, long id, Form form) {
        return pages.submit(form, () -> view(name, id), () -> {
            String series = samples.get(name).series();
            boolean allowLowStrength = form.checked("allow-low-strength");
            try {
                if (series == null) {
                    samples.correct(name, id, allowLowStrength, SpecimenFields.typedIn(form));
                } else {
                    allSeries.correct(series, id, allowLowStrength, SpecimenFields.typedIn(form));
                }
            } catch (Problem refusal) {
                var cause = new RejectionCause(
                        refusal.member("field").map(String::valueOf).orElse("row"),
                        String.valueOf(refusal.getMessage()),
                        refusal.said().unlessPlain());
                throw new Problem(refusal.status(), SampleFormats.explained(cause, pages.units()))
                        .with("field", SpecimenFields.INPUT_PREFIX + cause.field());
            }
            return onward(name, "The row is corrected and stored.");
        });
    }

    @POST
    @Path("{id}/dismiss")
    @RolesAllowed(Roles.ENGINEER)
    public Response dismiss(String name, long id, Form form) {
        return pages.submit(form, () -> view(name, id), () -> {
            String reason = form.required("reason");
            Rejection kept = samples.dismiss(name, id, new Dismissal(reason));
            if (!reason.equals(kept.reason())) {
                throw Problem.conflict(
                        kept.resolvedBy() + " had already dismissed this row, so your reason was not kept: " + reason);
            }
            return onward(name, "The row is dismissed.");
        });
    }

    private Response onward(String name, String notice) {
        boolean more = samples.get(name).unresolvedRejections() > 0;
        return pages.redirect(Urls.of(more ? "/samples/{}/rejections" : "/samples/{}", name), notice);
    }

    private View view(String name, long id) {
        Rejection row = samples.rejection(name, id);
        Map<String, String> values = SpecimenFields.toCorrect(row, pages.units());
        List<String> offered = new ArrayList<>(List.of("specimen_id"));
        offered.addAll(values.keySet());
        row.problems().stream()
                .map(RejectionCause::field)
                .filter(field -> SpecimenFields.isField(field) && !values.containsKey(field))
                .forEach(field -> offered.add(SpecimenFields.asSeenIn(pages.units(), field)));
        return pages.view(Templates.rejection(
                samples.get(name), row, SpecimenFields.inputs(offered, values), SpecimenFields.options()));
    }
}
