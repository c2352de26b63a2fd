package org.gradewatch.ingest.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.files.ApprovedValueFile;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.tokens.Roles;

/** Reads a file of approved values for the service that keeps them, which reads no files. */
@Path("/api/v1")
@Tag(name = "Species groups")
public class ApprovedFileResource {
    private static final int LARGEST_FILE_MB = 5;

    @POST
    @Path("files/approved-values")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "readApprovedValues",
            summary = "Read the design values in a CSV or XLSX file; nothing is stored",
            description = "The query parameters encoding and separator say how to read it.")
    public ApprovedValueFile read(UriInfo uri, InputStream body) throws IOException {
        byte[] content = body.readNBytes(LARGEST_FILE_MB << 20);
        if (body.read() >= 0) {
            throw new Problem(413, "A file of approved values has up to " + LARGEST_FILE_MB + " MB.");
        }
        return ApprovedValueFile.read(content, ReadOptions.fromParameters(uri.getQueryParameters()));
    }
}
