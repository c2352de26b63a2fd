package org.gradewatch.derivation.grading;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.standards.d245.StrengthRatio;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.standards.grading.StrengthRatioCalculator;
import org.gradewatch.standards.grading.StressGradeCalculator;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The calculators of D245 and D3957. They store nothing, so whoever may read may use them. */
@Path("/api/v1")
@Consumes(MediaType.APPLICATION_JSON)
@Tag(name = "Stress grades")
public class GradingResource {
    private static final String RATIO_EXAMPLE = """
            {"knot": "edge", "knot_size_in": 1.25, "face_in": 7.25, "slope_of_grain": 12}""";
    private static final String GRADE_EXAMPLE = """
            {"member": "wall_log", "profile": "round", "diameter_in": 8, "bending_ratio_pct": 61,
             "clear_bending_psi": 3632, "clear_shear_psi": 522, "clear_compression_psi": 1718,
             "clear_compression_perp_psi": 389, "clear_moe_psi": 994000}""";

    @POST
    @Path("strength-ratios")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "calculateStrengthRatio",
            summary = "The strength ratio of a knot or slope of grain, or the limits for a wanted ratio")
    @RequestBody(
            description = "knot (narrow, centerline, edge, compression, combination, round_beam), knot_size_in,"
                    + " face_in, diameter_in, edge_knot_size_in, narrow_face_in, slope_of_grain, stress (bending,"
                    + " compression), wanted_pct. A key that has no part in the calculation is refused.",
            content = @Content(example = RATIO_EXAMPLE))
    public StrengthRatio strengthRatio(@Nullable Map<String, Object> inputs) {
        return StrengthRatioCalculator.calculate(Objects.requireNonNullElse(inputs, Map.of()));
    }

    @POST
    @Path("stress-grades")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "calculateStressGrade",
            summary = "Knot limits and design values of lumber, a wall-log or a round beam from clear-wood values")
    @RequestBody(
            description = "member (lumber, wall_log, round_beam) and the other options of `gradewatch stress-grade`,"
                    + " in snake_case. profile_points_in is a list of [x, y], and factors an object. A key that has no"
                    + " part in the calculation is refused.",
            content = @Content(example = GRADE_EXAMPLE))
    public StressGrade stressGrade(@Nullable Map<String, Object> inputs) {
        return StressGradeCalculator.calculate(Objects.requireNonNullElse(inputs, Map.of()));
    }
}
