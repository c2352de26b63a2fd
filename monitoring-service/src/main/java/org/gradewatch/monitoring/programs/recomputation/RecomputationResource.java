package org.gradewatch.monitoring.programs.recomputation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.Recomputation;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.tokens.Roles;

/** Stored judgements held against today's rules. Nothing is stored. */
@Path("/api/v1/programs")
@Tag(name = "Programs")
@RolesAllowed(Roles.AGENCY)
public class RecomputationResource {
    private final Programs programs;
    private final Judgements judgements;
    private final Recomputer recomputer;

    RecomputationResource(Programs programs, Judgements judgements, Recomputer recomputer) {
        this.programs = programs;
        this.judgements = judgements;
        this.recomputer = recomputer;
    }

    @POST
    @Path("{name}/verdicts/{sample}/recomputation")
    @Operation(
            operationId = "recomputeVerdict",
            summary = "Judge a sample again by today's rules, and say whether the verdict is the same")
    public Recomputation recomputeVerdict(String name, String sample) {
        Program program = programs.get(name);
        return recomputer.of(program, judgements.requireVerdict(program, sample));
    }

    @POST
    @Path("{name}/evaluations/{number}/recomputation")
    @Operation(
            operationId = "recomputeProgramEvaluation",
            summary = "Judge an evaluation again by today's rules; the oldest is number 1")
    public Recomputation recomputeEvaluation(String name, String number) {
        return recompute(name, Judgements.Kind.EVALUATION, number);
    }

    @POST
    @Path("{name}/reassessments/{number}/recomputation")
    @Operation(
            operationId = "recomputeReassessment",
            summary = "Judge a reassessment again by today's rules; the oldest is number 1")
    public Recomputation recomputeReassessment(String name, String number) {
        return recompute(name, Judgements.Kind.REASSESSMENT, number);
    }

    private Recomputation recompute(String name, Judgements.Kind kind, String number) {
        Program program = programs.get(name);
        List<Assessment> stored = judgements.assessments(program, kind);
        int index = number.matches("[0-9]{1,9}") ? Integer.parseInt(number) - 1 : -1;
        if (index < 0 || index >= stored.size()) {
            throw Problem.notFound(
                    "The program " + name + " has no " + kind.name().toLowerCase(Locale.ROOT) + " " + number + ".");
        }
        return recomputer.of(program, kind, index, stored.get(index));
    }
}
