package org.gradewatch.reporting.programs;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ActionPreview;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.api.programs.OpenSample;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.programs.Recomputation;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.standards.d1990.comparison.Plan;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.jspecify.annotations.Nullable;

/** Monitoring's programs. A change that is given an entity tag is refused if the program no longer has it. */
@Path("/api/v1/programs")
public interface ProgramsClient {
    /** By name, without their verdicts. */
    @GET
    Page<ProgramView> list(@BeanParam ListQuery query, @QueryParam("stage") @Nullable String stage);

    /** @param verdicts how many of the latest to include */
    @GET
    @Path("{program}")
    ProgramView get(@PathParam("program") String program, @QueryParam("verdicts") int verdicts);

    @PUT
    @Path("{program}")
    void put(
            @PathParam("program") String program,
            @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String entityTag,
            @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String unlessPresent,
            ProgramDefinition definition);

    @POST
    @Path("{program}/samples")
    void submit(
            @PathParam("program") String program,
            @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String entityTag,
            Record request);

    /** @param request one of {@link ProgramRequests} */
    @POST
    @Path("{program}/actions/{action}")
    void act(
            @PathParam("program") String program,
            @PathParam("action") String action,
            @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String entityTag,
            Record request);

    /** @param request as for the action itself */
    @POST
    @Path("{program}/previews/{action}")
    ActionPreview preview(@PathParam("program") String program, @PathParam("action") String action, Record request);

    @GET
    @Path("{program}/used-samples")
    Page<String> usedSamples(@PathParam("program") String program, @BeanParam ListQuery query);

    @GET
    @Path("{program}/verdicts")
    Page<Verdict> verdicts(
            @PathParam("program") String program, @BeanParam ListQuery query, @QueryParam("low") @Nullable String low);

    @GET
    @Path("{program}/verdicts/{sample}")
    Verdict verdict(@PathParam("program") String program, @PathParam("sample") String sample);

    @GET
    @Path("{program}/trend")
    Page<Trend> trend(@PathParam("program") String program);

    @GET
    @Path("{program}/verdicts/{sample}/trend")
    Page<Trend> trendUpTo(@PathParam("program") String program, @PathParam("sample") String sample);

    @GET
    @Path("{program}/open-sample")
    OpenSample openSample(@PathParam("program") String program);

    /** @param order {@code oldest} or {@code newest} */
    @GET
    @Path("{program}/history")
    Page<HistoryEntry> history(
            @PathParam("program") String program,
            @QueryParam("order") String order,
            @BeanParam ListQuery query,
            @QueryParam("signed") @Nullable String signed,
            @QueryParam("sample") @Nullable String sample);

    /** The figures are sent as they were typed. */
    @GET
    @Path("{program}/plan")
    Plan plan(
            @PathParam("program") String program,
            @QueryParam("property") @Nullable String property,
            @QueryParam("loss_pct") @Nullable String lossPct,
            @QueryParam("power_pct") @Nullable String powerPct,
            @QueryParam("pieces_per_mill") @Nullable String piecesPerMill,
            @QueryParam("mill_correlation") @Nullable String millCorrelation);

    @POST
    @Path("{program}/verdicts/{sample}/recomputation")
    Recomputation recomputeVerdict(@PathParam("program") String program, @PathParam("sample") String sample);

    /** @param kind {@code evaluations} or {@code reassessments} */
    @POST
    @Path("{program}/{kind}/{number}/recomputation")
    Recomputation recompute(
            @PathParam("program") String program, @PathParam("kind") String kind, @PathParam("number") int number);

    /** @param kind as for {@link #recompute} */
    @POST
    @Path("{program}/{kind}/{number}/sign-offs")
    SignOff signOff(
            @PathParam("program") String program,
            @PathParam("kind") String kind,
            @PathParam("number") int number,
            SignOffRequest request);
}
