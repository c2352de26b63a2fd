package org.gradewatch.monitoring.lines.evaluations;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.LineEvaluationDraft;
import org.gradewatch.api.composite.LineEvaluationRequest;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.lines.lots.LineRuleChanges;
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
    @Operation(operationId = "draftLineEvaluation", summary = "Show what a cumulative evaluation would find now")
    public LineEvaluationDraft draft(
            @PathParam("line") String line, @QueryParam("distribution") @Nullable String distribution) {
        return evaluating.draft(line, distribution == null ? null : distribution(distribution));
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "recordLineEvaluation",
            summary = "Record a cumulative evaluation, which affirms or reduces the design values")
    public RecordedEvaluation record(@PathParam("line") String line, LineEvaluationRequest request) {
        return evaluating.record(line, request, caller.name());
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listLineEvaluations", summary = "List a line's cumulative evaluations, oldest first")
    public Page<RecordedEvaluation> list(@PathParam("line") String line, @BeanParam ListQuery query) {
        return evaluations.page(lines.require(line).name(), query);
    }

    @GET
    @Path("{number}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getLineEvaluation", summary = "Show one cumulative evaluation")
    public RecordedEvaluation show(@PathParam("line") String line, @PathParam("number") int number) {
        Line watched = lines.require(line);
        return evaluations
                .numbered(watched.name(), number)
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
