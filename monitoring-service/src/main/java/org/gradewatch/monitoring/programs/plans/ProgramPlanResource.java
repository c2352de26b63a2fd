package org.gradewatch.monitoring.programs.plans;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.comparison.Plan;
import org.gradewatch.standards.d1990.comparison.PlanRequest;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Plans a program's next sample against its own baseline. */
@Path("/api/v1/programs")
@Tag(name = "Programs")
public class ProgramPlanResource {
    private static final double USUAL_LOSS_PCT = 10;

    private final Programs programs;
    private final ProgramBaselines baselines;
    private final HeldPieces pieces;

    ProgramPlanResource(Programs programs, ProgramBaselines baselines, HeldPieces pieces) {
        this.programs = programs;
        this.baselines = baselines;
        this.pieces = pieces;
    }

    @GET
    @Path("{name}/plan")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "planProgramSample", summary = "Work out how many pieces and mills detect a loss")
    public Plan plan(
            String name,
            @RestQuery @Nullable String property,
            @RestQuery("loss_pct") @Nullable String lossPct,
            @RestQuery("power_pct") @Nullable String powerPct,
            @RestQuery("pieces_per_mill") @Nullable String piecesPerMill,
            @RestQuery("mill_correlation") @Nullable String millCorrelation) {
        Program program = programs.get(name);
        if (program.state().pinned() == null) {
            throw Problem.conflict("The program " + name + " is still waiting for its baseline.");
        }
        Double perMill = number("pieces_per_mill", piecesPerMill, "[0-9]{1,9}", "a whole number");
        PlanRequest request = PlanRequest.detecting(
                        watched(program, property),
                        Objects.requireNonNullElse(decimal("loss_pct", lossPct), USUAL_LOSS_PCT))
                .withPowerPct(decimal("power_pct", powerPct))
                .withPiecesPerMill(perMill == null ? null : perMill.intValue())
                .withMillCorrelation(decimal("mill_correlation", millCorrelation));
        HeldVersion version = baselines.pinnedVersion(program);
        return pieces.withRoomFor(
                version.samples(), () -> baselines.in(version, program).plan(request, leastPieces(program)));
    }

    /** An evaluation needs 360 whatever the program asks of a routine sample (X11.3.4). */
    private static @Nullable Integer leastPieces(Program program) {
        return program.state().stage() == Stage.EVALUATION
                ? Integer.valueOf(Soundness.STANDARD_PIECES)
                : program.definition().leastPieces();
    }

    /** The first that the program watches, unless one is named. */
    private static Property watched(Program program, @Nullable String key) {
        return program.definition().properties().stream()
                .filter(property -> key == null || property.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Problem.invalid("property", "property must be one that the program watches."));
    }

    private static @Nullable Double decimal(String field, @Nullable String text) {
        return number(field, text, "[0-9]{0,9}\\.?[0-9]{1,17}", "a positive number");
    }

    private static @Nullable Double number(String field, @Nullable String text, String form, String formInWords) {
        if (text != null && !text.matches(form)) {
            throw Problem.invalid(field, field + " must be " + formInWords + ".");
        }
        return text == null ? null : Double.valueOf(text);
    }
}
