package org.gradewatch.ingest.sampling;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.sampling.CollectionRequest;
import org.gradewatch.api.sampling.MillReplacementRequest;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.api.sampling.SamplingSummary;
import org.gradewatch.ingest.mills.Mills;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Sampling plans")
public class SamplingPlansResource {
    private final SamplingPlans plans;
    private final PlanProgress progress;
    private final PlanChanges changes;
    private final Mills mills;

    SamplingPlansResource(SamplingPlans plans, PlanProgress progress, PlanChanges changes, Mills mills) {
        this.plans = plans;
        this.progress = progress;
        this.changes = changes;
        this.mills = mills;
    }

    @GET
    @Path("sampling-plans")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listSamplingPlans",
            summary = "List sampling plans by name",
            description = "due=true keeps those that are late, or due within 30 days. sort takes name or due_on.")
    public Page<SamplingSummary> list(
            @BeanParam ListQuery query,
            @QueryParam("sample") @Nullable String sample,
            @QueryParam("due") @Nullable String due) {
        return plans.list(query, sample, Filters.yesOrNo("due", due));
    }

    @GET
    @Path("sampling-plans/{plan}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getSamplingPlan", summary = "Show a plan's draw, with what is collected and received")
    public SamplingPlan show(@PathParam("plan") String plan) {
        return progress.of(plans.require(plan));
    }

    @PUT
    @Path("sampling-plans/{plan}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "putSamplingPlan", summary = "Draw a plan from the mill register, or change it")
    public SamplingPlan put(@PathParam("plan") String plan, SamplingPlanRequest request) {
        return changes.put(plan, request);
    }

    @DELETE
    @Path("sampling-plans/{plan}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "deleteSamplingPlan", summary = "Delete a plan whose collection has not begun")
    public void delete(@PathParam("plan") String plan) {
        changes.delete(plan);
    }

    @GET
    @Path("sampling-plans/{plan}/register")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "exportDrawnRegister",
            summary = "The mills that a plan was drawn from, as CSV for gradewatch draw")
    public Response register(@PathParam("plan") String plan) {
        return Response.ok(plans.registerOf(plan).file(), "text/csv; charset=UTF-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + plan + "-mills.csv\"")
                .build();
    }

    @PUT
    @Path("sampling-plans/{plan}/collections/{code}")
    @RolesAllowed(Roles.TECHNICIAN)
    @Operation(operationId = "putCollection", summary = "Record how many pieces have been collected at a mill so far")
    public SamplingPlan collect(
            @PathParam("plan") String plan, @PathParam("code") String code, CollectionRequest request) {
        return changes.collect(plan, code, request);
    }

    @POST
    @Path("sampling-plans/{plan}/replacements")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "replacePlannedMill",
            summary = "Replace a mill that cannot supply by the next in the order")
    public SamplingPlan replace(@PathParam("plan") String plan, MillReplacementRequest request) {
        return changes.replace(plan, request);
    }

    @GET
    @Path("mills/{code}/pick-lists")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listPickLists",
            summary = "List a mill's pick lists by plan",
            description = "sort takes due_on.")
    public Page<PickList> pickLists(
            @PathParam("code") String code,
            @BeanParam ListQuery query,
            @QueryParam("finished") @Nullable String finished) {
        return plans.pickLists(mills.require(code), query, Filters.yesOrNo("finished", finished));
    }

    @GET
    @Path("mills/{code}/pick-lists/{plan}")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getPickList", summary = "Show what a plan takes from one mill")
    public PickList pickList(@PathParam("code") String code, @PathParam("plan") String plan) {
        return plans.pickList(mills.require(code), plan);
    }
}
