package org.gradewatch.ingest.archive;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Specimens")
public class ArchiveResource {
    private static final List<String> EXTRA_COLUMNS = List.of(SpecimenWriter.VOID_REASON);

    /** An export reads in pages, so that a slow download holds no connection. */
    private static final int EXPORT_PAGE = 2000;

    private final Samples samples;
    private final SpecimenArchive archive;

    ArchiveResource(Samples samples, SpecimenArchive archive) {
        this.samples = samples;
        this.archive = archive;
    }

    @GET
    @Path("samples/{sample}/specimens")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listSpecimens",
            summary = "The unadjusted archive of a sample",
            description = "With format=json, a list of specimens, each with position, sent (its cells as they came) and"
                    + " voided. q searches ids, lots and mills; sort takes position, specimen_id or a measure such as mor_psi."
                    + " With format=csv or xlsx, or such an Accept header, the whole sample as a file.")
    public Response list(
            @PathParam("sample") String name,
            @QueryParam("format") @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT) @Nullable String accept,
            @BeanParam ListQuery query,
            @QueryParam("voided") @Nullable String voided) {
        Sample sample = samples.require(name);
        return switch (format != null ? format : formatAccepted(String.valueOf(accept))) {
            case "json" ->
                Response.ok(archive.page(sample, query, Filters.yesOrNo("voided", voided)), MediaType.APPLICATION_JSON)
                        .build();
            case "csv" -> ExportFormat.CSV.file(name, EXTRA_COLUMNS, false, file -> write(sample, file));
            case "xlsx" -> ExportFormat.XLSX.file(name, EXTRA_COLUMNS, false, file -> write(sample, file));
            default -> throw Problem.invalid("format", "format must be json, csv or xlsx.");
        };
    }

    @GET
    @Path("samples/{sample}/specimens/{id}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getSpecimen", summary = "Show one specimen, with its cells as they came")
    public ArchivedSpecimen show(@PathParam("sample") String name, @PathParam("id") String id) {
        return archive.require(samples.require(name), id);
    }

    private static String formatAccepted(String accept) {
        return accept.startsWith(ExportFormat.CSV.mediaType)
                ? "csv"
                : accept.startsWith(ExportFormat.XLSX.mediaType) ? "xlsx" : "json";
    }

    private void write(Sample sample, SpecimenWriter file) throws IOException {
        int last = sample.closed() ? archive.lastPosition(sample) : sample.count();
        for (int done = 0; done < last; done += EXPORT_PAGE) {
            for (var piece : archive.toExport(sample, done, Math.min(EXPORT_PAGE, last - done))) {
                file.write(piece.specimen(), piece.voidReason());
            }
        }
    }
}
