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
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.api.samples.RowsToResolve;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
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
    private final CorrectionsClient corrections;

    @CheckedTemplate(basePath = "samples")
    static final class Templates {
        static native TemplateInstance rejections(
                SampleView sample, Page<Rejection> rejections, boolean unresolved, List<Option> fields);

        static native TemplateInstance rejection(
                SampleView sample, Rejection row, List<SpecimenFields.FieldBox> inputs, List<Option> fields);
    }

    RejectionPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.corrections = clients.of(CorrectionsClient.class);
        this.samples = clients.of(SamplesClient.class);
        this.allSeries = clients.of(SeriesClient.class);
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response list(String name, @QueryParam("state") @DefaultValue("unresolved") String state) {
        return listView(name, state).ok();
    }

    @POST
    @RolesAllowed(Roles.TECHNICIAN)
    public Response resolveMany(String name, Form form) {
        return pages.submit(form, () -> listView(name, "unresolved"), () -> {
            Integer all = form.whole("all").orElse(null);
            List<Long> ids = all != null
                    ? null
                    : form.all("row").stream()
                            .map(id -> ListQuery.number("row", id))
                            .toList();
            if (ids != null && ids.isEmpty()) {
                throw Problem.invalid("row", "Tick the rows first.");
            }
            if (form.text("dismiss").isPresent()) {
                var rows = new RowsToResolve(ids, all, form.required("reason"), null, null);
                return onward(
                        name,
                        "Rows dismissed: " + corrections.dismissRows(name, rows).rows() + ".");
            }
            var rows =
                    new RowsToResolve(ids, all, null, SpecimenFields.typedIn(form), form.checked("allow-low-strength"));
            return onward(
                    name,
                    "Rows mended and stored: "
                            + corrections.mendRows(name, rows).rows() + ".");
        });
    }

    private View listView(String name, String state) {
        return pages.view(Templates.rejections(
                samples.get(name),
                samples.rejections(name, pages.listQuery(), state),
                state.equals("unresolved"),
                SpecimenFields.options()));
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
            Receipt receipt;
            try {
                receipt = series == null
                        ? samples.correct(name, id, allowLowStrength, SpecimenFields.typedIn(form))
                        : allSeries.correct(series, id, allowLowStrength, SpecimenFields.typedIn(form));
            } catch (Problem refusal) {
                throw SpecimenFields.refused(refusal, pages.units());
            }
            if (!receipt.requests().isEmpty()) {
                return pages.redirect(
                        Urls.of(
                                "/correction-requests/{}",
                                receipt.requests().get(0).id()),
                        RequestPages.KEPT);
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
