package org.gradewatch.reporting.sampling.plans;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.sampling.CollectionRequest;
import org.gradewatch.api.sampling.MillReplacementRequest;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.api.sampling.SamplingSummary;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Ingest's sampling plans. */
@Path("/api/v1/sampling-plans")
public interface SamplingClient {
    /** @param due {@code true} for those that are late, or due within 30 days */
    @GET
    Page<SamplingSummary> list(
            @BeanParam ListQuery query,
            @QueryParam("sample") @Nullable String sample,
            @QueryParam("due") @Nullable String due);

    @GET
    @Path("{plan}")
    SamplingPlan get(@PathParam("plan") String plan);

    @PUT
    @Path("{plan}")
    SamplingPlan put(@PathParam("plan") String plan, SamplingPlanRequest request);

    @DELETE
    @Path("{plan}")
    void delete(@PathParam("plan") String plan);

    @PUT
    @Path("{plan}/collections/{code}")
    SamplingPlan collect(@PathParam("plan") String plan, @PathParam("code") String code, CollectionRequest request);

    @POST
    @Path("{plan}/replacements")
    SamplingPlan replace(@PathParam("plan") String plan, MillReplacementRequest request);
}
