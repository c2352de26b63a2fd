package org.gradewatch.ingest.archive;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.api.samples.FoundSpecimen;
import org.gradewatch.api.samples.PieceRecords;
import org.gradewatch.api.samples.VoidRequest;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** One piece: where it is, its records, and whether it counts. */
@Path("/api/v1")
@Tag(name = "Specimens")
public class PieceResource {
    private final Samples samples;
    private final SpecimenArchive archive;
    private final PieceFinder finder;
    private final Amendments amendments;
    private final Caller caller;

    PieceResource(Samples samples, SpecimenArchive archive, PieceFinder finder, Amendments amendments, Caller caller) {
        this.samples = samples;
        this.archive = archive;
        this.finder = finder;
        this.amendments = amendments;
        this.caller = caller;
    }

    @GET
    @Path("specimens")
    @RolesAllowed({Roles.AGENCY, Roles.TECHNICIAN})
    @Operation(operationId = "findSpecimens", summary = "Find the specimens with exactly this id, in every sample")
    public Page<FoundSpecimen> find(@QueryParam("id") @Nullable String id, @BeanParam ListQuery query) {
        if (id == null || id.isBlank() || id.indexOf('\0') >= 0) {
            throw Problem.invalid("id", "Give the id of a specimen.");
        }
        return finder.withId(id.strip(), query);
    }

    @GET
    @Path("samples/{sample}/specimens/{id}/records")
    @RolesAllowed({Roles.AGENCY, Roles.TECHNICIAN})
    @Operation(
            operationId = "getSpecimenRecords",
            summary = "Show every record of a piece, with who changed it and why")
    public PieceRecords records(@PathParam("sample") String name, @PathParam("id") String id) {
        Sample sample = samples.require(name);
        archive.require(sample, id);
        return finder.recordsOf(sample.sourceId(), id);
    }

    @POST
    @Path("samples/{sample}/specimens/{id}/void")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(
            operationId = "voidSpecimen",
            summary = "Void a mistaken specimen, with a reason; it stays in the archive")
    public ArchivedSpecimen markVoid(
            @PathParam("sample") String name, @PathParam("id") String id, VoidRequest request) {
        String reason = Reasons.require("reason", request.reason());
        samples.lock(name);
        Sample sample = samples.require(name);
        archive.require(sample, id);
        amendments.markVoid(sample, id, reason, caller.name());
        return archive.require(sample, id);
    }

    @POST
    @Path("samples/{sample}/specimens/{id}/restore")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(
            operationId = "restoreSpecimen",
            summary = "Undo a void, with a reason",
            description = "409 while another record of the same piece counts.")
    public ArchivedSpecimen restore(@PathParam("sample") String name, @PathParam("id") String id, VoidRequest request) {
        String reason = Reasons.require("reason", request.reason());
        samples.lock(name);
        Sample sample = samples.require(name);
        if (archive.require(sample, id).voided() != null) {
            FoundSpecimen current = finder.recordsOf(sample.sourceId(), id).current();
            if (current.counts()) {
                throw Problem.conflict(current.specimenId() + " of sample " + current.sample() + " counts in place of "
                        + id + ". Void it first, or the piece would count twice.");
            }
            amendments.restore(sample, id, reason, caller.name());
        }
        return archive.require(sample, id);
    }
}
