package org.gradewatch.reporting.samples;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.api.samples.CorrectionRequest;
import org.gradewatch.api.samples.FoundSpecimen;
import org.gradewatch.api.samples.PieceRecords;
import org.gradewatch.api.samples.Replaced;
import org.gradewatch.api.samples.RequestDecision;
import org.gradewatch.api.samples.RowsResolved;
import org.gradewatch.api.samples.RowsToResolve;
import org.gradewatch.api.samples.SpecimenChanges;
import org.gradewatch.api.samples.VoidRequest;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Ingest's routes that find pieces and put them right. */
@Path("/api/v1")
public interface CorrectionsClient {

    @GET
    @Path("specimens")
    Page<FoundSpecimen> find(@QueryParam("id") String id, @BeanParam ListQuery query);

    @GET
    @Path("samples/{sample}/specimens/{id}/records")
    PieceRecords records(@PathParam("sample") String sample, @PathParam("id") String id);

    @POST
    @Path("samples/{sample}/specimens/{id}/replace")
    Replaced replace(@PathParam("sample") String sample, @PathParam("id") String id, SpecimenChanges changes);

    @POST
    @Path("samples/{sample}/specimens/{id}/restore")
    ArchivedSpecimen restore(@PathParam("sample") String sample, @PathParam("id") String id, VoidRequest reason);

    @POST
    @Path("samples/{sample}/rejections/dismiss")
    RowsResolved dismissRows(@PathParam("sample") String sample, RowsToResolve rows);

    @POST
    @Path("samples/{sample}/mended-rejections")
    RowsResolved mendRows(@PathParam("sample") String sample, RowsToResolve rows);

    @GET
    @Path("correction-requests")
    Page<CorrectionRequest> requests(
            @BeanParam ListQuery query,
            @QueryParam("state") String state,
            @QueryParam("sample") @Nullable String sample);

    @GET
    @Path("correction-requests/{id}")
    CorrectionRequest request(@PathParam("id") long id);

    @POST
    @Path("correction-requests/{id}/accept")
    CorrectionRequest accept(@PathParam("id") long id, RequestDecision decision);

    @POST
    @Path("correction-requests/{id}/dismiss")
    CorrectionRequest dismiss(@PathParam("id") long id, RequestDecision decision);
}
