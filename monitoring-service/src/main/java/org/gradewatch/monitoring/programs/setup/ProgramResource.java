package org.gradewatch.monitoring.programs.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.verdicts.SampleSubmissions;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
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
    private final History history;
    private final Caller caller;

    ProgramResource(
            Programs programs,
            ProgramSetup setup,
            SampleSubmissions submissions,
            ProgramViews views,
            History history,
            Caller caller) {
        this.programs = programs;
        this.setup = setup;
        this.submissions = submissions;
        this.views = views;
        this.history = history;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "List the programs, without their verdicts")
    public Page<ProgramView> list(@RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        int size = ListQuery.size(limit);
        return Page.of(views.briefAfter(Objects.requireNonNullElse(after, ""), size + 1), size, ProgramView::name);
    }

    @PUT
    @Path("{name}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Set up the watch over one cell of a study's published version")
    public ProgramView put(String name, ProgramDefinition definition) {
        setup.put(name, definition, caller.name());
        return views.whole(name);
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "Read a program with its latest verdicts, 100 unless the parameter says otherwise")
    public ProgramView get(String name, @RestQuery @Nullable String verdicts) {
        if (verdicts != null && !verdicts.matches("[0-9]{1,3}|1000")) {
            throw Problem.invalid("verdicts", "verdicts must be a whole number from 0 to 1000.");
        }
        return views.whole(name, verdicts == null ? ProgramViews.USUAL_VERDICTS : Integer.parseInt(verdicts));
    }

    @POST
    @Path("{name}/samples")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Have a sample judged once it is closed")
    public ProgramView submit(String name, ProgramRequests.SampleSubmission request) {
        submissions.submit(name, request.sample(), caller.name());
        return views.whole(name);
    }

    @GET
    @Path("{name}/history")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "Read all that has happened to a program; order is oldest (the default) or newest")
    public Page<HistoryEntry> history(
            String name,
            @RestQuery @Nullable String order,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit) {
        Program program = programs.get(name);
        return switch (Objects.requireNonNullElse(order, "oldest")) {
            case "oldest" -> history.oldestFirst(program, ListQuery.numberAfter(after), ListQuery.size(limit));
            case "newest" -> history.newestFirst(program, ListQuery.numberAfter(after), ListQuery.size(limit));
            default -> throw Problem.invalid("order", "order must be oldest or newest.");
        };
    }
}
