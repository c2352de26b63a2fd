package org.gradewatch.monitoring.production;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/production-lines/{line}/evaluations")
@Tag(name = "Production lines")
@Transactional
public class EvaluationResource {
    private final Lines lines;
    private final Evaluating evaluating;
    private final Evaluations evaluations;
    private final LineRuleChanges ruleChanges;
    private final Caller caller;

    EvaluationResource(
            Lines lines, Evaluating evaluating, Evaluations evaluations, LineRuleChanges ruleChanges, Caller caller) {
        this.lines = lines;
        this.evaluating = evaluating;
        this.evaluations = evaluations;
        this.ruleChanges = ruleChanges;
        this.caller = caller;
    }

    @GET
    @Path("draft")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "Show what a cumulative evaluation would find now")
    public Evaluating.EvaluationDraft draft(
            @PathParam("line") String line, @QueryParam("distribution") @Nullable String distribution) {
        return evaluating.draft(line, distribution == null ? null : distribution(distribution));
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Record a cumulative evaluation, which affirms or reduces the design values")
    public RecordedEvaluation record(@PathParam("line") String line, Evaluating.EvaluationRequest request) {
        return evaluating.record(line, request, caller.name());
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "List a line's cumulative evaluations, oldest first")
    public Page<RecordedEvaluation> list(
            @PathParam("line") String line,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        int size = ListQuery.size(limit);
        return Page.of(
                evaluations.after(lines.require(line).name(), ListQuery.numberAfter(after), size + 1),
                size,
                RecordedEvaluation::number);
    }

    @GET
    @Path("{number}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "Show one cumulative evaluation")
    public RecordedEvaluation show(@PathParam("line") String line, @PathParam("number") int number) {
        Line watched = lines.require(line);
        return evaluations.after(watched.name(), number - 1L, 1).stream()
                .filter(evaluation -> evaluation.number() == number)
                .findFirst()
                .map(evaluation -> ruleChanges.notedOn(watched, evaluation))
                .orElseThrow(() -> Problem.notFound("The line " + line + " has no evaluation " + number + "."));
    }

    private static Distribution distribution(String name) {
        return Arrays.stream(Distribution.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> Problem.invalid("distribution", "Choose best_fit, normal, lognormal or nonparametric."));
    }
}
