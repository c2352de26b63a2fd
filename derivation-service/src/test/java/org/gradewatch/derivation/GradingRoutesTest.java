package org.gradewatch.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.junit.jupiter.api.Test;

/** Expected figures are those printed in D3957. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class GradingRoutesTest {
    private final Api api = RunningService.get().agency();

    @Test
    void theRouteAndTheCommandGiveTheWallLogOfTable1Alike() {
        Map<String, Object> log = Map.of(
                "member",
                "wall_log",
                "profile",
                "points",
                "profile_points_in",
                List.of(List.of(0, 0), List.of(5, 0), List.of(5, 6), List.of(0, 6)),
                "bending_ratio_pct",
                61,
                "clear_bending_psi",
                3632,
                "clear_shear_psi",
                522,
                "factors",
                Map.of("shear_rounding_psi", 1));
        JsonNode grade = api.post("/stress-grades", log).expect(200).json();

        assertThat(grade.at("/design_values/fb_narrow_face_load_psi").asInt()).isEqualTo(925);
        assertThat(grade.at("/design_values/fv_psi").asInt()).isEqualTo(124);
        assertThat(grade.at("/section/rectangle/width_in").asDouble()).isEqualTo(5);
        String command = "stress-grade|--member=wall-log|--profile=points|--profile-points-in=0,0 5,0 5,6 0,6"
                + "|--bending-ratio-pct=61|--clear-bending-psi=3632|--clear-shear-psi=522"
                + "|--factor=shear_rounding_psi=1|--format=json";
        assertThat(Cli.run((Object[]) command.split("\\|", -1)).json()).isEqualTo(grade);
    }

    @Test
    void aRefusalNamesTheKey() {
        var misspelt = Map.of("knot", "edge", "knot_size_in", 1, "face_in", 3.5, "slope", 8);
        assertThat(api.post("/strength-ratios", misspelt)
                        .expect(422)
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("slope");
        assertThat(api.post("/stress-grades", "{}")
                        .expect(422)
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("member");
        assertThat(api.post("/stress-grades", "[1]").status()).isIn(400, 422);
    }
}
