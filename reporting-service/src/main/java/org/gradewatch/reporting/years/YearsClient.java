package org.gradewatch.reporting.years;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.years.PastCandidate;
import org.gradewatch.api.years.PastSample;
import org.gradewatch.api.years.PastSampleDate;
import org.gradewatch.api.years.PastSampleRequest;
import org.gradewatch.api.years.Timeline;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Monitoring's past samples and timelines. */
@Path("/api/v1/programs")
public interface YearsClient {

    /** @param through a sample with a verdict, at which to end */
    @GET
    @Path("{program}/timeline")
    Timeline timeline(@PathParam("program") String program, @QueryParam("through") @Nullable String through);

    @GET
    @Path("{program}/unused-samples")
    Page<PastCandidate> unused(@PathParam("program") String program, @BeanParam ListQuery query);

    @GET
    @Path("{program}/past-samples")
    Page<PastSample> list(@PathParam("program") String program, @BeanParam ListQuery query);

    @POST
    @Path("{program}/past-samples")
    void add(@PathParam("program") String program, PastSampleRequest request);

    @GET
    @Path("{program}/past-samples/{sample}")
    PastSample get(@PathParam("program") String program, @PathParam("sample") String sample);

    @PUT
    @Path("{program}/past-samples/{sample}")
    void redate(@PathParam("program") String program, @PathParam("sample") String sample, PastSampleDate request);

    @POST
    @Path("{program}/past-samples/{sample}/removal")
    void remove(
            @PathParam("program") String program,
            @PathParam("sample") String sample,
            ProgramRequests.ActionReason request);
}
