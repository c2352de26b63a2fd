package org.gradewatch.reporting.samples;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Ingest's series. */
@Path("/api/v1/series")
public interface SeriesClient {
    /** @param kind {@code lumber} or {@code composite} */
    @GET
    Page<SeriesView> list(@BeanParam ListQuery query, @QueryParam("kind") @Nullable String kind);

    @GET
    @Path("{series}")
    SeriesView get(@PathParam("series") String series);

    @PUT
    @Path("{series}")
    SeriesView put(@PathParam("series") String series, SeriesPlan plan);

    @POST
    @Path("{series}/specimens")
    Receipt correct(
            @PathParam("series") String series,
            @QueryParam("corrects") long rejection,
            @QueryParam("allow-low-strength") boolean allowLowStrength,
            Map<String, String> row);

    @DELETE
    @Path("{series}")
    void delete(@PathParam("series") String series, @QueryParam("reason") String reason);
}
