package org.gradewatch.reporting.composite;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.DispositionRequest;
import org.gradewatch.api.composite.LineEvaluationDraft;
import org.gradewatch.api.composite.LineEvaluationRequest;
import org.gradewatch.api.composite.LineHistoryEntry;
import org.gradewatch.api.composite.LineSettings;
import org.gradewatch.api.composite.LineVersionChoice;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.api.composite.RoutineSample;
import org.gradewatch.api.composite.Withdrawal;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Monitoring's production lines, with their lots and evaluations. */
@Path("/api/v1/production-lines")
public interface LinesClient {
    @GET
    Page<LineView> list(@BeanParam ListQuery query, @QueryParam("product") @Nullable String product);

    @GET
    @Path("{line}")
    LineView get(@PathParam("line") String line);

    @PUT
    @Path("{line}")
    LineView put(@PathParam("line") String line, LineSettings settings);

    @POST
    @Path("{line}/version")
    LineView pin(@PathParam("line") String line, LineVersionChoice choice);

    @POST
    @Path("{line}/samples")
    LineView addSample(@PathParam("line") String line, RoutineSample sample);

    @DELETE
    @Path("{line}/samples/{sample}")
    LineView withdrawSample(@PathParam("line") String line, @PathParam("sample") String sample);

    @POST
    @Path("{line}/samples/{sample}/withdrawal")
    LineView withdrawChecked(@PathParam("line") String line, @PathParam("sample") String sample, Withdrawal body);

    @GET
    @Path("{line}/history")
    Page<LineHistoryEntry> history(@PathParam("line") String line, @BeanParam ListQuery query);

    @GET
    @Path("{line}/lots")
    Page<Lot> lots(
            @PathParam("line") String line,
            @BeanParam ListQuery query,
            @QueryParam("state") @Nullable String state,
            @QueryParam("outcome") @Nullable String outcome);

    @POST
    @Path("{line}/lots/{id}/disposition")
    Lot decide(@PathParam("line") String line, @PathParam("id") String id, DispositionRequest request);

    @GET
    @Path("{line}/evaluations/draft")
    LineEvaluationDraft draftEvaluation(
            @PathParam("line") String line, @QueryParam("distribution") @Nullable String distribution);

    @POST
    @Path("{line}/evaluations")
    RecordedEvaluation recordEvaluation(@PathParam("line") String line, LineEvaluationRequest request);

    @GET
    @Path("{line}/evaluations")
    Page<RecordedEvaluation> evaluations(@PathParam("line") String line, @BeanParam ListQuery query);

    @GET
    @Path("{line}/evaluations/{number}")
    RecordedEvaluation evaluation(@PathParam("line") String line, @PathParam("number") int number);
}
