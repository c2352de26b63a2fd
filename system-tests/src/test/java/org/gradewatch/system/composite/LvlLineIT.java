package org.gradewatch.system.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.system.composite.LvlPlant.CLAIMED_FB_PSI;
import static org.gradewatch.system.composite.LvlPlant.failed;
import static org.gradewatch.system.composite.LvlPlant.fb;
import static org.gradewatch.system.composite.LvlPlant.keyed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
class LvlLineIT {
    private final Api api = RunningSystem.shared().engineer();

    @Test
    void aDriftingLineIsHeldAndThenHasItsDesignValueReduced() {
        LvlPlant plant = LvlPlant.running(api, Unique.name("lvl"));

        assertThat(plant.produce(1, new double[11]).path("needs_attention").asBoolean())
                .isFalse();
        JsonNode steady = plant.record(plant.draftEvaluation()).expect(201).json();
        assertThat(outcome(steady, "mor_edge")).isEqualTo("affirmed");
        assertThat(outcome(steady, "uts")).isEqualTo("too_few_pieces");

        JsonNode line = plant.produce(12, 0.03, 0.06, 0.09, 0.12, 0.15, 0.18, 0.2, 0.22, 0.24, 0.26, 0.28, 0.5);
        List<JsonNode> held = api.items(plant.line() + "/lots?state=awaiting_decision");
        assertThat(line.path("needs_attention").asBoolean()).isTrue();
        assertThat(held)
                .extracting(lot -> lot.path("lot").asText())
                .contains("L23", "L22")
                .doesNotContain("L12");
        Waiting.untilAsserted(() -> assertThat(plant.alerts("hold_required"))
                .hasSameSizeAs(held)
                .anyMatch(alert -> alert.path("headline").asText().startsWith("Hold lot L23")));

        JsonNode undecided = plant.draftEvaluation();
        assertThat(failed(undecided.at("/result/diagnostics"))).contains("lots_decided");
        held.forEach(lot -> decide(plant, lot, lot.path("lot").asText().equals("L23") ? "rejected" : "released")
                .expect(200));
        decide(plant, held.get(0), "released").expect(409);
        plant.record(undecided).expect(409);

        plant.sendQualification(plant.name() + "-more");
        plant.publish(plant.define(plant.qualificationSample(), plant.name() + "-more"))
                .expect(201);

        JsonNode draft = plant.draftEvaluation();
        JsonNode mor = keyed(plant.record(draft).expect(201).json().at("/result/properties"), "mor_edge");
        double reduced = mor.at("/after/design_value_psi").asDouble();
        plant.record(draft).expect(409);
        assertThat(mor.path("n").asInt()).isEqualTo(55);
        assertThat(mor.path("lots_left_out").toString()).contains("L23");
        assertThat(reduced).isBetween(2400.0, 3100.0);
        assertThat(mor.path("volume_effect_recomputed").asBoolean()).isTrue();
        assertThat(mor.at("/after/volume_effect/exponent").asDouble()).isGreaterThanOrEqualTo(0.25);
        assertReductionIsEverywhere(plant, reduced);
        assertOnlyNewTestsUndoIt(plant);
    }

    private void assertReductionIsEverywhere(LvlPlant plant, double reduced) {
        assertThat(fb(api.get(plant.line()).json().path("values_in_force"))).isEqualTo(reduced);
        JsonNode version = api.await(plant.product() + "/versions/1", json -> json.has("reduced_by"));
        assertThat(fb(version.path("values_in_force"))).isEqualTo(reduced);
        assertThat(fb(version.at("/result/properties"))).isEqualTo(CLAIMED_FB_PSI);
        Waiting.untilAsserted(() -> assertThat(plant.alerts("design_values_revised"))
                .singleElement()
                .matches(alert -> alert.at("/details/changes/0/new_psi").asDouble() == reduced));

        plant.produce(24, 0.15);
        List<JsonNode> lots = api.items(plant.line() + "/lots");
        assertThat(meanLevel(lots.get(0)) / meanLevel(lots.get(1))).isCloseTo(reduced / CLAIMED_FB_PSI, within(1e-9));
    }

    private void assertOnlyNewTestsUndoIt(LvlPlant plant) {
        JsonNode sameTests = api.put(plant.product(), Map.of("samples", List.of(plant.qualificationSample())))
                .json();
        assertThat(failed(sameTests.at("/draft/diagnostics"))).contains("production_reductions");
        assertThat(api.post(plant.product() + "/versions", Map.of("digest", sameTests.get("digest")))
                        .expect(409)
                        .text())
                .contains("production_reductions");
        plant.publish(sameTests).expect(201);
        plant.sendQualification(plant.name() + "-again");
        JsonNode newTests = plant.define(plant.name() + "-again");
        assertThat(failed(newTests.at("/draft/diagnostics"))).doesNotContain("production_reductions");
        plant.publish(newTests).expect(201);
        api.await(plant.line(), json -> json.path("latest_version").asInt() == 4);

        assertThat(api.post(plant.line() + "/version", Map.of("version", 2, "reason", "Hope"))
                        .expect(409)
                        .text())
                .contains("before the last evaluation");
        assertThat(api.post(plant.line() + "/version", Map.of("version", 3, "reason", "Hope"))
                        .expect(409)
                        .text())
                .contains("no new sample");
        JsonNode line = api.post(
                        plant.line() + "/version", Map.of("version", 4, "reason", "New press", "new_production", true))
                .expect(200)
                .json();
        assertThat(fb(line.path("values_in_force"))).isEqualTo(CLAIMED_FB_PSI);
        assertThat(plant.draftEvaluation().path("lot_count").asInt()).isZero();
    }

    @Test
    void theDraftIsWhatQualifyPrintsAndIsPublishedOnlyAsReviewed(@TempDir Path folder) throws IOException {
        var plant = new LvlPlant(api, Unique.name("lvl"));
        List<Specimen> pieces = plant.sendQualification(plant.qualificationSample());
        JsonNode product = plant.define(plant.qualificationSample());
        String file =
                Files.write(folder.resolve("lvl.json"), Json.bytes(pieces)).toString();

        JsonNode printed = Cli.run(
                        "qualify", file, "--claim", "mor_edge=3200", "--claim", "moe_edge=2e6", "--format", "json")
                .json();
        assertThat(product.at("/draft/properties")).hasSize(3).isEqualTo(printed.path("properties"));

        String versions = plant.product() + "/versions";
        assertThat(api.post(versions, Map.of("digest", product.get("digest")))
                        .expect(409)
                        .text())
                .contains("heat_durability");
        api.post(versions, Map.of("digest", "other")).expect(409);
        plant.publish(product).expect(201);
        plant.publish(product).expect(409);
        api.put(plant.product(), Map.of("samples", List.of("a"), "settings", Map.of("base_depth_in", -1)))
                .expect(422);
    }

    @Test
    void aSampleSentTwiceCountsOnce() {
        var plant = new LvlPlant(api, Unique.name("lvl"));
        List<Specimen> pieces = plant.sendQualification(plant.qualificationSample());
        api.post("/samples/" + plant.name() + "/specimens", pieces).expect(200);
        api.put(plant.product(), Map.of("samples", List.of(plant.name(), plant.qualificationSample())));

        JsonNode product = api.await(
                plant.product(),
                json -> json.path("inputs")
                        .valueStream()
                        .allMatch(input -> input.path("count").asInt() == pieces.size()));

        assertThat(product.at("/draft/specimen_count").asInt()).isEqualTo(pieces.size());
        assertThat(failed(product.at("/draft/diagnostics"))).contains("repeated_specimens");
        assertThat(plant.publish(product).expect(409).text()).contains("still open");
    }

    @Test
    void voidingChangesNothingRecordedButMarksItAndAlerts() {
        LvlPlant plant = LvlPlant.running(api, Unique.name("lvl"));
        plant.produce(1, new double[11]);
        JsonNode recorded = plant.record(plant.draftEvaluation()).expect(201).json();
        JsonNode lot = api.items(plant.line() + "/lots").get(0);
        String sample = "/samples/" + lot.path("sample").asText() + "/specimens";
        String id = api.items(sample).get(0).path("specimen_id").asText();

        api.post(sample + "/" + id + "/void", Map.of("reason", "Slipped")).expect(200);
        api.post("/samples/" + plant.qualificationSample() + "/specimens/S1/void", Map.of("reason", "Mislabelled"))
                .expect(200);

        JsonNode evaluation = api.await(
                plant.line() + "/evaluations/1", json -> json.path("affected").asBoolean());
        assertThat(evaluation.path("result")).isEqualTo(recorded.path("result"));
        assertThat(api.items(plant.line() + "/lots").get(0).path("points")).isEqualTo(lot.path("points"));
        JsonNode product =
                api.await(plant.product(), json -> json.at("/latest/affected").asBoolean());
        assertThat(keyed(product.at("/draft/properties"), "mor_edge").path("n").asInt())
                .isEqualTo(79);
        assertThat(failed(product.at("/draft/diagnostics"))).contains("voided_specimens");
        Waiting.untilAsserted(() -> assertThat(api.items("/alerts?type=inputs_voided"))
                .filteredOn(alert -> alert.at("/details/product").asText().equals(plant.name()))
                .hasSize(2));
    }

    @Test
    void theEvaluationFallsDueAndThenOverdue() {
        LvlPlant plant = LvlPlant.running(api, Unique.name("lvl"));
        LocalDate sixMonthsAgo = LocalDate.now(ZoneOffset.UTC).minusMonths(6);

        api.put(plant.line(), Map.of("product", plant.name(), "started_on", sixMonthsAgo.plusDays(10)))
                .expect(200);
        Waiting.untilAsserted(
                () -> assertThat(plant.alerts("cumulative_evaluation_due")).hasSize(1));
        api.put(plant.line(), Map.of("product", plant.name(), "started_on", sixMonthsAgo.minusDays(10)))
                .expect(200);
        Waiting.untilAsserted(
                () -> assertThat(plant.alerts("monitoring_overdue")).hasSize(1));

        assertThat(plant.record(plant.draftEvaluation()).expect(409).text()).contains("53 pieces");
        api.put(plant.line() + "-twin", Map.of("product", plant.name())).expect(409);
    }

    private Answer decide(LvlPlant plant, JsonNode lot, String decision) {
        return api.post(
                plant.line() + "/lots/" + lot.path("id").asText() + "/disposition",
                Map.of("decision", decision, "reason", "Tested again"));
    }

    private static String outcome(JsonNode evaluation, String key) {
        return keyed(evaluation.at("/result/properties"), key).path("outcome").asText();
    }

    private static double meanLevel(JsonNode lot) {
        return keyed(lot.path("points"), "mor_edge").required("mean_level_psi").asDouble();
    }
}
