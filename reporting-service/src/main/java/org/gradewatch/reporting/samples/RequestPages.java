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
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.CorrectionRequest;
import org.gradewatch.api.samples.FoundSpecimen;
import org.gradewatch.api.samples.PieceRecords;
import org.gradewatch.api.samples.RequestDecision;
import org.gradewatch.api.samples.RequestState;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The corrections that wait for an engineer, and those that have been decided. */
@Path("/correction-requests")
public class RequestPages {
    static final String KEPT = "This is kept as a request. Nothing changes until an engineer accepts it.";

    private final Pages pages;
    private final SamplesClient samples;
    private final CorrectionsClient corrections;

    @CheckedTemplate(basePath = "samples")
    static final class Templates {
        static native TemplateInstance requests(Page<CorrectionRequest> requests, @Nullable String ofSample);

        static native TemplateInstance request(
                CorrectionRequest asked, SampleView sample, @Nullable FoundSpecimen old, RecordsCompared compared);
    }

    RequestPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.samples = clients.of(SamplesClient.class);
        this.corrections = clients.of(CorrectionsClient.class);
    }

    @GET
    @RolesAllowed({Roles.AGENCY, Roles.TECHNICIAN})
    public Response list(
            @QueryParam("state") @DefaultValue("waiting") String state, @QueryParam("sample") @Nullable String sample) {
        return pages.view(Templates.requests(corrections.requests(pages.listQuery(), state, sample), sample))
                .ok();
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Roles.AGENCY, Roles.TECHNICIAN})
    public Response show(long id) {
        return view(id).ok();
    }

    @POST
    @Path("{id}/accept")
    @RolesAllowed(Roles.ENGINEER)
    public Response accept(long id, Form form) {
        return pages.submit(form, () -> view(id), () -> {
            corrections.accept(
                    id,
                    new RequestDecision(
                            form.required("reason"), form.text("replaces").orElse(null)));
            return pages.redirect(Urls.of("/correction-requests/{}", id), "The request is accepted.");
        });
    }

    @POST
    @Path("{id}/dismiss")
    @RolesAllowed(Roles.ENGINEER)
    public Response dismiss(long id, Form form) {
        return pages.submit(form, () -> view(id), () -> {
            corrections.dismiss(id, new RequestDecision(form.required("reason"), null));
            return pages.redirect(Urls.of("/correction-requests/{}", id), "The request is dismissed.");
        });
    }

    private View view(long id) {
        CorrectionRequest asked = corrections.request(id);
        FoundSpecimen old = replacedBy(asked);
        List<Specimen> both = Stream.concat(
                        Stream.ofNullable(old).map(one -> one.piece().specimen()),
                        Stream.of(asked.row().specimen()))
                .toList();
        return pages.view(
                Templates.request(asked, samples.get(asked.sample()), old, RecordsCompared.of(both, pages.units())));
    }

    /** A waiting request is held against the record that counts now, and a decided one against the one that it named. */
    private @Nullable FoundSpecimen replacedBy(CorrectionRequest asked) {
        String named = asked.row().replaces();
        if (named == null) {
            return null;
        }
        PieceRecords records = corrections.records(asked.sample(), named);
        return asked.state() == RequestState.WAITING && records.current().counts()
                ? records.current()
                : records.records().stream()
                        .filter(one -> one.specimenId().equals(named))
                        .findFirst()
                        .orElseThrow();
    }
}
