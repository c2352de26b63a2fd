package org.gradewatch.ingest.mills;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillPiece;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.ingest.archive.ExportFormat;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Mills")
public class MillPiecesResource {
    private final Mills mills;
    private final MillPieces pieces;

    MillPiecesResource(Mills mills, MillPieces pieces) {
        this.mills = mills;
        this.pieces = pieces;
    }

    @GET
    @Path("mills/{code}/pieces")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listMillPieces",
            summary = "List a mill's pieces that are not void, by sample",
            description = "q searches samples, ids, lots, species, grades, sizes and products. sort takes sample,"
                    + " specimen_id, tested_at or a measure such as mor_psi.")
    public Page<MillPiece> list(
            @PathParam("code") String code, @QueryParam("sample") @Nullable String sample, @BeanParam ListQuery query) {
        return pieces.page(mills.require(code), sample, query);
    }

    @GET
    @Path("mills/{code}/pieces/{sample}/{id}")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getMillPiece", summary = "Show one of a mill's pieces")
    public MillPiece show(
            @PathParam("code") String code, @PathParam("sample") String sample, @PathParam("id") String id) {
        return pieces.require(mills.require(code), sample, id);
    }

    @GET
    @Path("mills/{code}/export")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "exportMillPieces",
            summary = "A mill's pieces as a file",
            description = "format is csv or xlsx. units is psi or mpa.")
    public Response export(
            @PathParam("code") String code,
            @QueryParam("sample") @Nullable String sample,
            @QueryParam("format") @Nullable String format,
            @QueryParam("units") @Nullable String units) {
        Mill mill = mills.require(code);
        ExportFormat asked = Filters.of("format", format, ExportFormat.values());
        boolean metric = "mpa".equals(Filters.of("units", units, new String[] {"psi", "mpa"}));
        Stream<MillPiece> all = pieces.of(mill, sample);
        return (asked == null ? ExportFormat.CSV : asked)
                .file(code, List.of("sample"), metric, file -> all.forEachOrdered(piece -> write(piece, file)));
    }

    @GET
    @Path("unknown-mills")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listUnknownMills",
            summary = "List the mills that pieces name and the register does not know",
            description = "sort takes mill or pieces.")
    public Page<UnknownMill> unknown(@QueryParam("sample") @Nullable String sample, @BeanParam ListQuery query) {
        return pieces.unknown(sample, query);
    }

    private static void write(MillPiece piece, SpecimenWriter file) {
        try {
            file.write(piece.specimen(), piece.sample());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
