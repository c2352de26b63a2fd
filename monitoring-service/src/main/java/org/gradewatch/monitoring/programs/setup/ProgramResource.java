package org.gradewatch.monitoring.programs.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.series.SeriesFit;
import org.gradewatch.monitoring.programs.verdicts.SampleSubmissions;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Programs: setting them up, giving them samples, and reading how they stand. */
@Path("/api/v1/programs")
@Tag(name = "Programs")
public class ProgramResource {
    private final Programs programs;
    private final ProgramSetup setup;
    private final SampleSubmissions submissions;
    private final ProgramViews views;
    private final ProgramChanges changes;
    private final Caller caller;
    private final Judgements judgements;
    private final SeriesFit seriesFit;

    ProgramResource(
            Programs programs,
            ProgramSetup setup,
            SampleSubmissions submissions,
            ProgramViews views,
            ProgramChanges changes,
            Caller caller,
            Judgements judgements,
            SeriesFit seriesFit) {
        this.seriesFit = seriesFit;
        this.judgements = judgements;
        this.programs = programs;
        this.setup = setup;
        this.submissions = submissions;
        this.views = views;
        this.changes = changes;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listPrograms", summary = "List the programs, without their verdicts")
    public Page<ProgramView> list(@RestQuery @Nullable String stage, @BeanParam ListQuery query) {
        return views.list(query, Filters.of("stage", stage, Stage.values()));
    }

    @PUT
    @Path("{name}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "putProgram", summary = "Set up the watch over one cell of a study's published version")
    public ProgramView put(String name, ProgramDefinition definition) {
        seriesFit.awaitBriefly(definition);
        return changes.make(Names.require("program", name), () -> setup.put(name, definition, caller.name()));
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "getProgram",
            summary = "Read a program with its latest verdicts, 100 unless the parameter says otherwise")
    public ProgramView get(String name, @RestQuery @Nullable String verdicts) {
        if (verdicts != null && !verdicts.matches("[0-9]{1,3}|1000")) {
            throw Problem.invalid("verdicts", "verdicts must be a whole number from 0 to 1000.");
        }
        return views.whole(name, verdicts == null ? ProgramViews.USUAL_VERDICTS : Integer.parseInt(verdicts));
    }

    @POST
    @Path("{name}/samples")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "submitSampleToProgram", summary = "Have a sample judged once it is closed")
    public ProgramView submit(String name, ProgramRequests.SampleSubmission request) {
        return changes.make(
                name,
                () -> submissions.submit(
                        name, request.sample(), Boolean.TRUE.equals(request.refuseOld()), caller.name()));
    }

    @GET
    @Path("{name}/used-samples")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "listUsedSamples",
            summary =
                    "List the names of the samples that a program has judged, in a verdict, an evaluation or its past")
    public Page<String> usedSamples(String name, @BeanParam ListQuery query) {
        return judgements.usedSamples(programs.get(name), query);
    }
}
