package org.gradewatch.derivation.studies;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.studies.Plots;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.derivation.studies.StudyBodies.StudySamples;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.Working;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/studies")
@Tag(name = "Studies")
public class StudiesResource {
    private final Studies studies;
    private final StudyViews views;
    private final Drafts drafts;
    private final PieceAnswers pieces;
    private final Caller caller;
    private final StudyDeletion deletion;

    StudiesResource(
            Studies studies,
            StudyViews views,
            Drafts drafts,
            PieceAnswers pieces,
            Caller caller,
            StudyDeletion deletion) {
        this.deletion = deletion;
        this.studies = studies;
        this.views = views;
        this.drafts = drafts;
        this.pieces = pieces;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listStudies", summary = "List the studies by name, without their drafts")
    public Page<StudyView> listStudies(
            @BeanParam ListQuery query, @QueryParam("published") @Nullable String published) {
        if (query.sort() == null && query.after() != null) {
            Names.require("study", query.after());
        }
        return studies.names(query, Filters.yesOrNo("published", published)).map(views::withoutDraft);
    }

    @PUT
    @Path("{study}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "putStudy", summary = "Create a study, or replace its samples and settings")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(allOf = {StudySamples.class, DerivationSettings.class})))
    public RestResponse<StudyView> putStudy(@PathParam("study") String study, byte[] body) throws IOException {
        boolean created = studies.put(study, StudyBodies.read(body), caller.name());
        return RestResponse.status(created ? Response.Status.CREATED : Response.Status.OK, views.withDraft(study));
    }

    @GET
    @Path("{study}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getStudy", summary = "Show a study with its draft values")
    public StudyView getStudy(@PathParam("study") String study) {
        return views.withDraft(study);
    }

    @DELETE
    @Path("{study}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "deleteStudy",
            summary = "Delete a study that was never published, and that no program awaits")
    public void deleteStudy(@PathParam("study") String study, @QueryParam("reason") @Nullable String reason) {
        deletion.delete(study, Reasons.require("reason", reason));
    }

    @GET
    @Path("{study}/working")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "getDraftWorking",
            summary = "Show the draft's working: all of it, that of one value, or that of one specimen")
    public Working getDraftWorking(
            @PathParam("study") String study,
            @QueryParam("value") @Nullable String value,
            @QueryParam("specimen") @Nullable String specimen,
            @QueryParam("sample") @Nullable String sample) {
        if (specimen != null) {
            Snapshot now = studies.snapshot(study);
            return pieces.working(now.inputs(), Rules.TODAY, now.held(), specimen, sample);
        }
        studies.requireKnown(study);
        return value == null ? drafts.working(study) : drafts.working(study).of(value);
    }

    @GET
    @Path("{study}/plots")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getDraftPlots", summary = "Give the distribution of each cell of the draft, for plotting")
    public Plots getDraftPlots(@PathParam("study") String study) {
        studies.requireKnown(study);
        return drafts.plots(study);
    }

    @GET
    @Path("{study}/specimens")
    @RolesAllowed(Roles.AGENCY)
    @Produces(MediaType.WILDCARD)
    @Operation(
            operationId = "exportDraftSpecimens",
            summary = "Export the study's specimens, with adjusted values beside the unadjusted")
    @APIResponse(
            responseCode = "200",
            description = "A CSV file, or with format=xlsx a workbook",
            content = {@Content(mediaType = PieceAnswers.CSV), @Content(mediaType = PieceAnswers.XLSX)})
    public Response exportDraftSpecimens(
            @PathParam("study") String study, @QueryParam("format") @Nullable String format) {
        Snapshot now = studies.snapshot(study);
        return pieces.export(now.inputs(), Rules.TODAY, now.held(), study, format);
    }
}
