package org.gradewatch.reporting.samples;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.SampleView;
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

    @GET
    @Path("{sample}")
    SampleView get(@PathParam("sample") String sample);
}
