package org.gradewatch.reporting.samples;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.api.samples.PieceRecords;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.api.samples.VoidRequest;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.mills.register.MillsClient;
import org.gradewatch.reporting.mills.register.UnknownMillsClient;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Transfers;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The samples, and the specimens of each. */
@Path("/samples")
public class SamplePages {
    private static final int UNKNOWN_MILLS_SHOWN = 5;

    private final Pages pages;
    private final Clients clients;
    private final SamplesClient samples;
    private final CorrectionsClient corrections;
    private final Transfers transfers;

    @CheckedTemplate(basePath = "samples")
    static final class Templates {
        static native TemplateInstance list(Page<SampleView> samples, boolean filtered);

        static native TemplateInstance sample(SampleView sample, SampleFigures figures, Page<UnknownMill> unknown);

        static native TemplateInstance specimens(SampleView sample, SpecimenTable table, @Nullable String next);

        static native TemplateInstance specimen(
                SampleView sample,
                ArchivedSpecimen piece,
                SpecimenTable table,
                PieceRecords records,
                RecordsCompared compared);
    }

    SamplePages(Pages pages, Clients clients, Transfers transfers) {
        this.pages = pages;
        this.clients = clients;
        this.samples = clients.of(SamplesClient.class);
        this.corrections = clients.of(CorrectionsClient.class);
        this.transfers = transfers;
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response list(
            @QueryParam("state") @Nullable String state, @QueryParam("in_series") @Nullable String inSeries) {
        return pages.view(Templates.list(
                        samples.filtered(pages.listQuery(), state, inSeries), state != null || inSeries != null))
                .ok();
    }

    @GET
    @Path("{name}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(String name) {
        return sampleView(name).ok();
    }

    @POST
    @Path("{name}/close")
    @RolesAllowed(Roles.ENGINEER)
    public Response close(String name, Form form, HttpServerRequest request) {
        return pages.submit(form, () -> sampleView(name), () -> {
            samples.close(name, request.getHeader(HttpHeaders.IF_MATCH));
            return pages.redirect(Urls.of("/samples/{}", name), "The sample is closed.");
        });
    }

    @GET
    @Path("{name}/export")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response export(String name, @QueryParam("format") @DefaultValue("csv") String format) {
        return transfers.download(Urls.of("/samples/{}/specimens?format={}", name, format));
    }

    @GET
    @Path("{name}/specimens")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response specimens(String name, @QueryParam("voided") @Nullable String voided) {
        Page<ArchivedSpecimen> found = samples.specimens(name, pages.listQuery(), voided);
        return pages.view(Templates.specimens(
                        samples.get(name), SpecimenTable.ofArchived(found.items(), pages.units()), found.next()))
                .ok();
    }

    /** The id is in the query because it may hold any character. */
    @GET
    @Path("{name}/specimen")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response specimen(String name, @QueryParam("id") @DefaultValue("") String id) {
        if (id.isBlank()) {
            return pages.redirect(Urls.of("/samples/{}/specimens", name));
        }
        return specimenView(name, id).ok();
    }

    @POST
    @Path("{name}/void")
    @RolesAllowed(Roles.ENGINEER)
    public Response markVoid(String name, Form form) {
        String id = form.required("id");
        return pages.submit(form, () -> specimenView(name, id), () -> {
            String reason = form.required("reason");
            var kept = Objects.requireNonNull(
                    samples.markVoid(name, id, new VoidRequest(reason)).voided());
            if (!kept.reason().equals(reason)) {
                throw Problem.conflict(
                        kept.by() + " had already voided this specimen, so your reason was not kept: " + reason);
            }
            return pages.redirect(Urls.of("/samples/{}/specimen?id={}", name, id), "The specimen is void.");
        });
    }

    @POST
    @Path("{name}/restore")
    @RolesAllowed(Roles.ENGINEER)
    public Response restore(String name, Form form) {
        String id = form.required("id");
        return pages.submit(form, () -> specimenView(name, id), () -> {
            String reason = form.required("reason");
            if (samples.specimen(name, id).voided() == null) {
                throw Problem.conflict("This specimen counts already, so your reason was not kept: " + reason);
            }
            corrections.restore(name, id, new VoidRequest(reason));
            return pages.redirect(
                    Urls.of("/samples/{}/specimen?id={}", name, id),
                    "The void is undone, and the specimen counts again.");
        });
    }

    private View sampleView(String name) {
        SampleView sample = samples.get(name);
        return pages.view(
                Templates.sample(sample, SampleFigures.of(samples, sample, pages.units()), unknownMills(name)));
    }

    /** An installation that keeps no register is not told of any. */
    private Page<UnknownMill> unknownMills(String name) {
        return clients.of(MillsClient.class)
                        .list(ListQuery.first(1), null)
                        .items()
                        .isEmpty()
                ? Page.whole(List.of())
                : clients.of(UnknownMillsClient.class).list(name, ListQuery.first(UNKNOWN_MILLS_SHOWN));
    }

    private View specimenView(String name, String id) {
        ArchivedSpecimen piece = samples.specimen(name, id);
        PieceRecords records = corrections.records(name, id);
        List<Specimen> all =
                records.records().stream().map(one -> one.piece().specimen()).toList();
        return pages.view(Templates.specimen(
                samples.get(name),
                piece,
                SpecimenTable.ofArchived(List.of(piece), pages.units()),
                records,
                RecordsCompared.of(all, pages.units())));
    }
}
