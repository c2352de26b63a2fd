package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.system.programs.Watch.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Test;

/** One series of simulated wood, streamed through all three stages of the running services. */
@SystemTest
class WholeStoryIT {
    private final Watch watch = Watch.named("story");

    @Test
    void weakeningWoodGoesThroughEveryStageToNewDesignValues() {
        watch.openSeries();
        assertThat(watch.setUp(Map.of("series", watch.name()))
                        .expect(200)
                        .json()
                        .path("waiting_for")
                        .toString())
                .contains("has not arrived");
        watch.stream(Wood.strong("a"));
        JsonNode first = watch.publish(watch.sample("baseline", Wood.baseline()));
        assertThat(watch.awaitVerdicts(1).at("/verdicts/0/outcome").asText()).isEqualTo("no_shift_found");

        warnsEarlyThenConfirms();
        failsItsEvaluation();
        JsonNode second = isReassessed();

        JsonNode revised = watch.awaitAlert("design_values_revised");
        int oldFb = first.at("/result/design_values/0/fb_psi").asInt();
        int newFb = second.at("/result/design_values/0/fb_psi").asInt();
        assertThat(newFb).isLessThan(oldFb);
        assertThat(revised.path("message").asText()).contains("Fb %,d psi → %,d psi".formatted(oldFb, newFb));
        assertThat(revised.path("next_step").asText()).contains("to the lumber authority");
        assertThat(revised.at("/details/values/0/new_psi").asInt()).isEqualTo(newFb);
        assertThat(watch.alertTypes())
                .filteredOn(type -> !type.equals("advisory"))
                .containsExactly(
                        "early_warning",
                        "action_level_reached",
                        "evaluation_required",
                        "reassessment_required",
                        "design_values_revised");

        watch.stream(Wood.weak("f"));
        assertThat(watch.awaitVerdicts(5).at("/verdicts/4/outcome").asText())
                .as("as strong as the new baseline")
                .isEqualTo("no_shift_found");
        assertThat(watch.api().items(watch.path() + "/history"))
                .extracting(entry -> entry.path("type").asText())
                .containsExactly(
                        "program_set_up",
                        "baseline_pinned",
                        "no_shift_found",
                        "action_level_reached",
                        "evaluation_required",
                        "sample_recorded",
                        "response_recorded",
                        "evaluation_submitted",
                        "reassessment_required",
                        "version_declined",
                        "design_values_revised",
                        "no_shift_found");
    }

    private void warnsEarlyThenConfirms() {
        List<Specimen> weak = Wood.weak("b");
        watch.stream(weak.subList(0, 100));
        assertThat(watch.awaitAlert("early_warning").path("headline").asText()).isEqualTo("Early warning for MOR");
        JsonNode open =
                watch.api().get(watch.path() + "/open-sample").expect(200).json();
        assertThat(open.path("provisional").asBoolean()).isTrue();
        assertThat(open.path("count").asInt()).isEqualTo(100);
        assertThat(watch.awaitVerdicts(1).path("stage").asText()).isEqualTo("monitoring");

        watch.stream(weak.subList(100, Wood.PIECES));
        JsonNode confirming = watch.awaitStage("confirming");
        assertThat(texts(confirming.path("suspects"), "")).containsExactly("mor");
        var settings = ComparisonSettings.defaults().withProperties(List.of(Property.MOR, Property.MOE));
        assertThat(confirming.at("/verdicts/1/results"))
                .as("what compare gives")
                .isEqualTo(Json.tree(
                        Baseline.of(Wood.baseline(), settings).compare(weak).results()));

        watch.stream(Wood.weak("c"));
        watch.awaitStage("evaluation");
        String label = "program=\"" + watch.name() + "\"";
        var metrics = watch.api()
                .at(RunningSystem.shared().urlOf(StackService.MONITORING))
                .outsideApi();
        Waiting.untilAsserted(() -> assertThat(metrics.get("/q/metrics").text())
                .contains(
                        "gradewatch_program_stage{" + label + "} 2.0",
                        "gradewatch_program_p_value{" + label + ",property=\"mor\"}",
                        "gradewatch_program_days_until_due{" + label + "} 182"));
    }

    private void failsItsEvaluation() {
        watch.stream(Wood.strong("d"));
        assertThat(watch.awaitVerdicts(4).path("stage").asText())
                .as("a good sample moves nothing now")
                .isEqualTo("evaluation");
        JsonNode refusal = watch.act("submit-evaluation", "samples", List.of(watch.name() + ".5"))
                .expect(409)
                .json();
        assertThat(texts(refusal.path("allowed_actions"), ""))
                .containsExactly("record-response", "start-reassessment", "record-approval");

        watch.respond();
        assertThat(watch.act("submit-evaluation", "samples", List.of(watch.name() + ".4"))
                        .expect(409)
                        .text())
                .contains("judged already");
        watch.act("submit-evaluation", "samples", List.of(watch.name() + ".5")).expect(200);
        watch.stream(Wood.weak("e"));
        JsonNode program = watch.awaitStage("reassessment");
        assertThat(texts(program.at("/evaluations/0/low"), "")).containsExactly("mor");
        assertThat(program.path("verdict_count").asInt())
                .as("the evaluation judged the fifth sample")
                .isEqualTo(4);
    }

    private JsonNode isReassessed() {
        String fresh = watch.sample("matrix", Wood.weak("m"));
        watch.publish(watch.name() + "-baseline", fresh);
        assertThat(watch.await(program -> program.path("status").asText().contains("still rests on"))
                        .path("version")
                        .asInt())
                .isEqualTo(1);

        JsonNode version = watch.publish(fresh);
        JsonNode program = watch.awaitStage("monitoring");
        assertThat(program.path("version").asInt()).isEqualTo(3);
        assertThat(texts(program.at("/reassessments/0/cells/0/results"), "action_level_reached"))
                .startsWith("true", "false");
        return version;
    }
}
