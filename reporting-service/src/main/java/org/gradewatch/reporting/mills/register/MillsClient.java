package org.gradewatch.reporting.mills.register;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillPiece;
import org.gradewatch.api.mills.MillRequest;
import org.gradewatch.api.mills.MillSpelling;
import org.gradewatch.api.mills.ScoredCell;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Ingest's mill register. */
@Path("/api/v1/mills")
public interface MillsClient {
    /** @param active {@code true} or {@code false} */
    @GET
    Page<Mill> list(@BeanParam ListQuery query, @QueryParam("active") @Nullable String active);

    @GET
    @Path("{code}")
    Mill get(@PathParam("code") String code);

    @PUT
    @Path("{code}")
    Mill put(@PathParam("code") String code, MillRequest request);

    @DELETE
    @Path("{code}")
    void delete(@PathParam("code") String code);

    @POST
    @Path("{code}/spellings")
    Mill addSpelling(@PathParam("code") String code, MillSpelling spelling);

    @GET
    @Path("{code}/scorecard")
    Page<ScoredCell> scorecard(@PathParam("code") String code, @BeanParam ListQuery query);

    /** @param finished {@code true} or {@code false} */
    @GET
    @Path("{code}/pick-lists")
    Page<PickList> pickLists(
            @PathParam("code") String code,
            @BeanParam ListQuery query,
            @QueryParam("finished") @Nullable String finished);

    @GET
    @Path("{code}/pick-lists/{plan}")
    PickList pickList(@PathParam("code") String code, @PathParam("plan") String plan);

    @GET
    @Path("{code}/pieces")
    Page<MillPiece> pieces(
            @PathParam("code") String code, @QueryParam("sample") @Nullable String sample, @BeanParam ListQuery query);

    @GET
    @Path("{code}/pieces/{sample}/{id}")
    MillPiece piece(@PathParam("code") String code, @PathParam("sample") String sample, @PathParam("id") String id);
}
