package org.gradewatch.reporting.samples;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.api.samples.Dismissal;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.api.samples.VoidRequest;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Ingest's samples. */
@Path("/api/v1/samples")
public interface SamplesClient {
    /**
     * By name, or those of one series in order.
     *
     * @param state {@code open} or {@code closed}
     */
    @GET
    Page<SampleView> list(
            @BeanParam ListQuery query,
            @QueryParam("series") @Nullable String series,
            @QueryParam("state") @Nullable String state);

    /** @param inSeries {@code true} or {@code false} */
    @GET
    Page<SampleView> filtered(
            @BeanParam ListQuery query,
            @QueryParam("state") @Nullable String state,
            @QueryParam("in_series") @Nullable String inSeries);

    @GET
    @Path("{sample}")
    SampleView get(@PathParam("sample") String sample);

    @POST
    @Path("{sample}/close")
    SampleView close(@PathParam("sample") String sample, @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String asSeen);

    @GET
    @Path("{sample}/specimens")
    Page<ArchivedSpecimen> specimens(
            @PathParam("sample") String sample,
            @BeanParam ListQuery query,
            @QueryParam("voided") @Nullable String voided);

    @GET
    @Path("{sample}/specimens/{id}")
    ArchivedSpecimen specimen(@PathParam("sample") String sample, @PathParam("id") String id);

    @POST
    @Path("{sample}/specimens/{id}/void")
    ArchivedSpecimen markVoid(@PathParam("sample") String sample, @PathParam("id") String id, VoidRequest request);

    @GET
    @Path("{sample}/rejections")
    Page<Rejection> rejections(
            @PathParam("sample") String sample, @BeanParam ListQuery query, @QueryParam("state") String state);

    @GET
    @Path("{sample}/rejections/{id}")
    Rejection rejection(@PathParam("sample") String sample, @PathParam("id") long id);

    @POST
    @Path("{sample}/rejections/{id}/dismiss")
    Rejection dismiss(@PathParam("sample") String sample, @PathParam("id") long id, Dismissal dismissal);

    @POST
    @Path("{sample}/specimens")
    Receipt correct(
            @PathParam("sample") String sample,
            @QueryParam("corrects") long rejection,
            @QueryParam("allow-low-strength") boolean allowLowStrength,
            Map<String, String> row);

    @DELETE
    @Path("{sample}")
    void delete(@PathParam("sample") String sample, @QueryParam("reason") String reason);
}
