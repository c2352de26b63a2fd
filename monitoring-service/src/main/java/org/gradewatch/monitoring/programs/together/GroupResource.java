package org.gradewatch.monitoring.programs.together;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.ApprovalRequest;
import org.gradewatch.api.groups.ApprovedTable;
import org.gradewatch.api.groups.GroupRequest;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.monitoring.groups.ApprovedTables;
import org.gradewatch.monitoring.groups.SpeciesGroups;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Species groups and their approved values. */
@Path("/api/v1/species-groups")
@Tag(name = "Species groups")
public class GroupResource {
    private final SpeciesGroups groups;
    private final ApprovedTables tables;
    private final GroupChanges changes;

    GroupResource(SpeciesGroups groups, ApprovedTables tables, GroupChanges changes) {
        this.groups = groups;
        this.tables = tables;
        this.changes = changes;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listSpeciesGroups", summary = "List the species groups, or that of one study")
    public Page<GroupView> list(@RestQuery @Nullable String study, @BeanParam ListQuery query) {
        return groups.list(query, study);
    }

    @GET
    @Path("{group}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getSpeciesGroup", summary = "Show a species group with the approved values in force")
    public GroupView get(String group) {
        return groups.get(group);
    }

    @PUT
    @Path("{group}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "putSpeciesGroup", summary = "Name a species group, or change its species and studies")
    public GroupView put(String group, GroupRequest request) {
        return changes.save(Names.require("group", group), request);
    }

    @DELETE
    @Path("{group}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "deleteSpeciesGroup", summary = "Delete a species group that has no approved values")
    public void delete(String group) {
        changes.delete(group);
    }

    @GET
    @Path("{group}/approved-values")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "listApprovedValues",
            summary = "List every table of approved values that was entered, the newest first")
    public Page<ApprovedTable> approvals(String group, @BeanParam ListQuery query) {
        return tables.list(groups.get(group).name(), query);
    }

    @PUT
    @Path("{group}/approved-values")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "putApprovedValues",
            summary = "Enter the approved values in force; the earlier ones stay on record")
    public GroupView approve(String group, ApprovalRequest request) {
        return changes.approve(group, request);
    }
}
