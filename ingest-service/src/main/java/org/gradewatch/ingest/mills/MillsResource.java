package org.gradewatch.ingest.mills;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillImport;
import org.gradewatch.api.mills.MillRequest;
import org.gradewatch.api.mills.MillSpelling;
import org.gradewatch.files.MillFile;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Mills")
public class MillsResource {
    private static final int LARGEST_FILE_MB = 10;

    private final Mills mills;
    private final MillChanges changes;

    MillsResource(Mills mills, MillChanges changes) {
        this.mills = mills;
        this.changes = changes;
    }

    @GET
    @Path("mills")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listMills",
            summary = "List the register by code; a mill's user gets their own mills alone",
            description = "sort takes code, name, region or production_mmbf.")
    public Page<Mill> list(
            @BeanParam ListQuery query,
            @QueryParam("region") @Nullable String region,
            @QueryParam("active") @Nullable String active) {
        return mills.list(query, region, Filters.yesOrNo("active", active));
    }

    @POST
    @Path("mills")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "importMills",
            summary = "Add or change the mills of a CSV or XLSX file: all of them, or none",
            description = "The query parameters encoding, separator and decimal-mark say how to read it.")
    public MillImport importFile(UriInfo uri, InputStream body) throws IOException {
        byte[] content = body.readNBytes(LARGEST_FILE_MB << 20);
        if (body.read() >= 0) {
            throw new Problem(413, "A file of mills has up to " + LARGEST_FILE_MB + " MB.");
        }
        return changes.take(MillFile.read(content, ReadOptions.fromParameters(uri.getQueryParameters())));
    }

    @GET
    @Path("mills/{code}")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getMill", summary = "Show a mill")
    public Mill show(@PathParam("code") String code) {
        return mills.require(code);
    }

    @PUT
    @Path("mills/{code}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "putMill", summary = "Add or change a mill; a key that is left out keeps its value")
    public Mill put(@PathParam("code") String code, MillRequest request) {
        return changes.put(code, request);
    }

    @DELETE
    @Path("mills/{code}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "deleteMill", summary = "Take a mill out of the register; its pieces stay")
    public void delete(@PathParam("code") String code) {
        changes.delete(code);
    }

    @POST
    @Path("mills/{code}/spellings")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "addMillSpelling", summary = "Give a mill the pieces that name it in another way")
    public Mill addSpelling(@PathParam("code") String code, MillSpelling request) {
        return changes.addSpelling(code, request.spelling());
    }
}
