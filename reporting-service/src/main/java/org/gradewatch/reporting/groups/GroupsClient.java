package org.gradewatch.reporting.groups;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.ApprovalRequest;
import org.gradewatch.api.groups.ApprovedTable;
import org.gradewatch.api.groups.GroupPrograms;
import org.gradewatch.api.groups.GroupRequest;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.groups.MoveRequest;
import org.gradewatch.api.groups.ProgramMove;
import org.gradewatch.api.groups.ProgramSet;
import org.gradewatch.api.groups.SetPlan;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Monitoring's species groups. */
@Path("/api/v1/species-groups")
public interface GroupsClient {
    @GET
    Page<GroupView> list(@BeanParam ListQuery query, @QueryParam("study") @Nullable String study);

    @GET
    @Path("{group}")
    GroupView get(@PathParam("group") String group);

    @PUT
    @Path("{group}")
    void put(@PathParam("group") String group, GroupRequest request);

    @DELETE
    @Path("{group}")
    void delete(@PathParam("group") String group);

    @GET
    @Path("{group}/approved-values")
    Page<ApprovedTable> approvals(@PathParam("group") String group, @BeanParam ListQuery query);

    @PUT
    @Path("{group}/approved-values")
    void approve(@PathParam("group") String group, ApprovalRequest request);

    @GET
    @Path("{group}/programs")
    GroupPrograms programs(@PathParam("group") String group);

    @POST
    @Path("{group}/programs")
    SetPlan setUp(@PathParam("group") String group, @QueryParam("preview") boolean preview, ProgramSet request);

    @POST
    @Path("{group}/moves")
    Page<ProgramMove> move(
            @PathParam("group") String group, @QueryParam("preview") boolean preview, MoveRequest request);
}
