package org.gradewatch.ingest.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Sending specimens. The body's content, not its Content-Type, tells its format. */
@Path("/api/v1")
@Tag(name = "Specimens")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
public class IntakeResource {
    private static final String BODY =
            "The body is JSON, NDJSON, CSV or XLSX. The query parameters map, set, sheet, all-sheets,"
                    + " header-row, encoding, separator, decimal-mark, date-order, time-zone and allow-low-strength say how to"
                    + " read it.";
    private static final String ANSWER = " The answer is 422, with the same body, if any row was rejected."
            + " A row that replaces a piece which its sender may not replace is kept as a request. With review=true so is"
            + " every row that replaces a piece, or has the id of one and other values.";

    private final Intake intake;
    private final UploadOptions uploadOptions;
    private final Backlog backlog;
    private final Caller caller;

    IntakeResource(Intake intake, UploadOptions uploadOptions, Backlog backlog, Caller caller) {
        this.intake = intake;
        this.uploadOptions = uploadOptions;
        this.backlog = backlog;
        this.caller = caller;
    }

    @POST
    @Path("samples/{sample}/specimens")
    @RolesAllowed({Roles.RIG, Roles.TECHNICIAN, Roles.ENGINEER})
    @Operation(
            operationId = "addSpecimensToSample",
            summary = "Add specimens to a sample, opening it if it is new",
            description = BODY + ANSWER)
    public RestResponse<Receipt> toSample(
            @PathParam("sample") String sample,
            @QueryParam("corrects") @Nullable String corrects,
            @QueryParam("review") @Nullable String review,
            UriInfo uri,
            InputStream body)
            throws IOException {
        caller.requireMaySendToSample(sample);
        var to = new SpecimenSource.SourceName(Names.require("sample", sample), false);
        return take(to, uploadOptions.of(uri.getQueryParameters()), corrects, review, body);
    }

    @POST
    @Path("series/{series}/specimens")
    @RolesAllowed({Roles.RIG, Roles.TECHNICIAN, Roles.ENGINEER})
    @Operation(operationId = "addSpecimensToSeries", summary = "Add specimens to a series", description = BODY + ANSWER)
    public RestResponse<Receipt> toSeries(
            @PathParam("series") String series,
            @QueryParam("corrects") @Nullable String corrects,
            @QueryParam("review") @Nullable String review,
            UriInfo uri,
            InputStream body)
            throws IOException {
        caller.requireMaySendToSeries(series);
        return take(
                new SpecimenSource.SourceName(series, true),
                uploadOptions.forSeries(series, uri.getQueryParameters()),
                corrects,
                review,
                body);
    }

    @POST
    @Path("files/preview")
    @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
    @Operation(
            operationId = "previewFile",
            summary = "Show what importing a file would do; nothing is stored",
            description = BODY + " It is tried on the sample or series named, or else on a new sample.")
    public FilePreview preview(
            @QueryParam("series") @Nullable String series,
            @QueryParam("sample") @Nullable String sample,
            UriInfo uri,
            InputStream body)
            throws IOException {
        if (series != null && sample != null) {
            throw Problem.invalid("sample", "Name a sample or a series, but not both.");
        }
        var query = uri.getQueryParameters();
        SpecimenSource.SourceName to = series != null
                ? new SpecimenSource.SourceName(series, true)
                : new SpecimenSource.SourceName(
                        sample == null ? UUID.randomUUID().toString() : Names.require("sample", sample), false);
        try (Upload upload = Upload.of(body)) {
            ReadOptions options = series == null ? uploadOptions.of(query) : uploadOptions.forSeries(series, query);
            return intake.rehearse(new Intake.Request(to, Sender.of(caller), options, null), upload);
        }
    }

    private RestResponse<Receipt> take(
            SpecimenSource.SourceName to,
            ReadOptions options,
            @Nullable String corrects,
            @Nullable String review,
            InputStream body)
            throws IOException {
        Sender sender = Sender.of(caller).askingForReview(Boolean.TRUE.equals(Filters.yesOrNo("review", review)));
        Long rejection = corrects == null ? null : ListQuery.number("corrects", corrects);
        try (Upload upload = Upload.of(body)) {
            backlog.requireRoom();
            Receipt receipt = intake.take(new Intake.Request(to, sender, options, rejection), upload);
            return RestResponse.ResponseBuilder.<Receipt>create(receipt.rejectedCount() == 0 ? 200 : 422)
                    .entity(receipt)
                    .build();
        }
    }
}
