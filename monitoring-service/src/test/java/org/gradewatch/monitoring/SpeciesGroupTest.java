package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.ProgramMoves;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A group of simulated pine, whose study tested No.2 2x4 alone. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class SpeciesGroupTest {
    private final Api api = RunningService.get().engineer();
    private final LocalDate lastYear =
            LocalDate.now(RunningService.get().clock()).minusYears(1);

    @Test
    void aProgramWatchesAgainstTheApprovedValuesAndItsOldVerdictsStillRecompute() {
        PlayedWatch watch = grouped("approved").started();
        JsonNode before = watch.judge(watch.sample("before", Wood.strong("a")));
        assertThat(warns(before)).isFalse();
        String chart = watch.path() + "/timeline?through=" + watch.name() + "-before";
        JsonNode lines = api.get(chart).expect(200).json().required("published");

        approve(watch, lastYear, null, fb("No.2", "2x4", 3000)).expect(200);
        JsonNode program = api.get(watch.path()).json();
        assertThat(program.at("/clock/runs_from").asText()).isEqualTo(lastYear.toString());
        assertThat(program.at("/watching/values").valueStream().map(value -> value.has("approved_on")))
                .containsExactly(true, false);
        JsonNode after = watch.judge(watch.sample("after", Wood.strong("b")));
        assertThat(after.at("/results/0/design_value/published_psi").asInt()).isEqualTo(3000);
        assertThat(after.at("/results/0/design_value/approved_on").asText()).isEqualTo(lastYear.toString());
        assertThat(warns(after)).isTrue();
        assertThat(api.get(chart).json().path("published")).isEqualTo(lines);
        assertThat(api.get(watch.path() + "/timeline").json().required("published"))
                .isNotEqualTo(lines);

        watch.act("start-evaluation").expect(200);
        watch.respond();
        assertThat(watch.evaluate(watch.sample("mended", Wood.strong("c")))
                        .path("outcome")
                        .asText())
                .isEqualTo("found_inconclusive");
        assertThat(watch.awaitAlert("inconclusive").path("message").asText())
                .contains("against the approved 3,000 psi");

        approve(watch, lastYear.minusDays(9), null, fb("No.2", "2x4", 500)).expect(422);
        approve(watch, lastYear.minusDays(9), "Mistyped", fb("No.2", "2x4", 500))
                .expect(200);
        assertThat(api.get(watch.path()).json().at("/clock/runs_from").asText())
                .isEqualTo(lastYear.minusDays(9).toString());
        assertThat(api.items(group(watch) + "/approved-values")).hasSize(2);
        for (String judged : List.of(
                "/verdicts/" + watch.name() + "-before", "/verdicts/" + watch.name() + "-after", "/evaluations/1")) {
            assertThat(api.post(watch.path() + judged + "/recomputation")
                            .expect(200)
                            .json()
                            .path("differences"))
                    .isEmpty();
        }
        api.delete(group(watch)).expect(409);
    }

    @Test
    void anUntestedSizeIsRankedThroughTheSizeModelInBothStages() {
        PlayedWatch watch = published("sized");
        watch.setUp(Map.of("size", "2x8")).expect(422);
        watch.setUp(Map.of("untested", "size_model")).expect(422);
        watch.setUp(Map.of("size", "2x8", "untested", "advice_only")).expect(422);
        watch.setUp(Map.of("size", "2x8", "untested", "size_model")).expect(200);

        // By Eq 2, a 2x8 of the same wood and span-to-depth ratio has (3.5 / 7.25)^0.43 = 73 % of a 2x4's MOR.
        JsonNode same = watch.judge(watch.sample("same", wide("a", 0.731)));
        assertThat(same.path("untested").asText()).isEqualTo("size_model");
        assertThat(same.at("/results/0/shift/estimate_pct").asDouble()).isBetween(-2.0, 2.0);
        assertThat(same.path("outcome").asText()).isEqualTo("no_shift_found");
        assertThat(watch.judge(watch.sample("weak", wide("b", 0.6)))
                        .path("outcome")
                        .asText())
                .isEqualTo("action_level_reached");

        watch.act("start-evaluation").expect(200);
        watch.respond();
        assertThat(watch.evaluate(watch.sample("still", wide("c", 0.6)))
                        .path("outcome")
                        .asText())
                .isEqualTo("reassessment_required");

        watch.voidPiece(watch.name() + "-baseline", Wood.baseline().get(0));
        watch.awaitAlert("inputs_voided");
        JsonNode marked = api.get(watch.path()).json();
        assertThat(List.of(marked.at("/verdicts/0/affected"), marked.at("/evaluations/0/affected")))
                .allMatch(JsonNode::asBoolean);
    }

    @Test
    void aDayOfPublishingIsNoStatedApproval() {
        PlayedWatch watch = grouped("stated").started();
        assertThat(api.get(watch.path()).json().required("watching").has("stated_approval"))
                .isFalse();

        watch.setUp(Map.of("approved_on", lastYear.minusDays(9).toString())).expect(200);
        assertThat(api.get(watch.path()).json().at("/watching/stated_approval").asText())
                .isEqualTo(lastYear.minusDays(9).toString());

        approve(watch, lastYear, null, fb("No.2", "2x4", 900)).expect(200);
        assertThat(api.get(watch.path()).json().at("/watching/stated_approval").asText())
                .isEqualTo(lastYear.toString());
    }

    @Test
    void aProgramSaysWhenItsNewVersionTestsItsCell() {
        PlayedWatch watch = published("outgrown");
        watch.setUp(Map.of("size", "2x8", "untested", "size_model")).expect(200);
        String narrow = watch.sample("narrow", Wood.strong("n"));

        watch.publish(narrow);
        assertThat(movedTo(watch, 2).required("watching").has("stronger_test")).isFalse();

        watch.publish(narrow, watch.sample("wide", wide("w", 0.731)));
        assertThat(movedTo(watch, 3).at("/watching/stronger_test").asText())
                .contains("now has pieces of No.2 2x8", "keeps the weaker test");
    }

    private JsonNode movedTo(PlayedWatch watch, int version) {
        Map<String, Object> move = Map.of("study", watch.name(), "version", version, "reason", "Reassessed");
        Waiting.until(
                "the version arrives",
                () -> api.post(group(watch) + "/moves", move).status() == 200);
        return watch.await(program -> program.path("version").asInt() == version);
    }

    @Test
    void stageThreeNeedsPiecesOfTheUntestedSizeInWhichTheDoubtArose() {
        PlayedWatch watch = published("doubted");
        watch.setUp(Map.of("size", "2x8", "untested", "size_model", "least_pieces", Wood.PIECES))
                .expect(200);
        watch.act("start-reassessment").expect(200);
        String narrow = watch.sample("narrow", Wood.strong("n"));

        watch.publish(narrow);
        JsonNode declined = watch.await(program -> program.path("reassessments").has(0));
        assertThat(declined.path("stage").asText()).isEqualTo("reassessment");
        assertThat(ProgramMoves.texts(declined.path("waivable_checks"), "")).containsExactly("enough_pieces");

        watch.publish(narrow, watch.sample("wide", wide("w", 0.6)));
        assertThat(ProgramMoves.texts(watch.awaitStage("monitoring").at("/reassessments/1/low"), ""))
                .containsExactly("mor");
    }

    @Test
    void anUntestedGradeGetsAdviceThatMovesNoStageAndNeverPasses() {
        PlayedWatch watch = published("advised");
        Map<String, Object> definition =
                Map.of("grade", "No.3", "properties", List.of("mor"), "untested", "advice_only");
        assertThat(watch.setUp(definition).expect(422).text()).contains("no design value");
        approve(watch, lastYear, null, fb("No.3", "2x4", 900)).expect(200);
        watch.setUp(definition).expect(200);

        for (double share : List.of(1.0, 0.4)) {
            String sample = watch.sample(
                    "at" + share,
                    Wood.changed(
                            Wood.scaled(Wood.baseline(), "p" + share, share, 1), piece -> piece.grade(Grade.NO_3)));
            JsonNode verdict = watch.judge(sample);
            assertThat(verdict.path("outcome").asText()).isEqualTo("advice_given");
            assertThat(verdict.path("sound").asBoolean(true)).isFalse();
            assertThat(verdict.path("results")).isEmpty();
            assertThat(verdict.at("/one_sample/0/advice/warns").asBoolean()).isEqualTo(share < 1);
            assertThat(api.post(watch.path() + "/verdicts/" + sample + "/recomputation")
                            .expect(200)
                            .json()
                            .path("differences"))
                    .isEmpty();
        }

        assertThat(watch.awaitAlert("advisory").path("message").asText()).contains("no Wilcoxon test");
        JsonNode program = watch.act(
                        "record-approval", "approved_on", lastYear.plusDays(1).toString())
                .expect(200)
                .json();
        assertThat(program.path("stage").asText()).isEqualTo("monitoring");
        assertThat(program.path("needs_attention").asBoolean()).isTrue();
        assertThat(program.at("/clock/untested").asBoolean()).isTrue();
    }

    @Test
    void programsAreSetUpAllOrNoneAndMoveTogetherWhereTheirStageAllows() {
        PlayedWatch watch = published("whole");
        String programs = group(watch) + "/programs";
        Map<String, Object> flawed = set(watch, cell("No.2", "2x4"), cell("No.2", "2x8"), cell("SS", "2x4"));

        assertThat(api.post(programs + "?preview=true", flawed)
                        .expect(200)
                        .json()
                        .path("programs")
                        .valueStream()
                        .map(one -> one.has("obstacle")))
                .containsExactly(true, false, false);
        assertThat(api.post(programs, flawed).expect(409).text()).contains("SS 2x4");
        assertThat(api.get(programs).json().path("programs")).isEmpty();

        api.post(programs, set(watch, cell("No.2", "2x4"), cell("No.2", "2x6"), cell("No.2", "2x8")))
                .expect(200);
        assertThat(api.post(programs, set(watch, cell("No.2", "2x6")))
                        .expect(409)
                        .text())
                .contains("watches it already");
        api.post("/programs/" + watch.name() + "-no2-2x6/actions/start-evaluation", Map.of("reason", "A doubt"))
                .expect(200);
        watch.publish(watch.sample("second", Wood.weak("n")));
        Map<String, Object> move = Map.of("study", watch.name(), "version", 2, "reason", "Reassessed");
        api.post(group(watch) + "/moves?preview=true", move).expect(200);
        assertThat(api.get(programs).json().at("/offers/0/programs").asInt()).isEqualTo(3);

        JsonNode moves =
                api.post(group(watch) + "/moves", move).expect(200).json().path("items");

        assertThat(moves.at("/1/obstacle").asText()).contains("Stage 2");
        assertThat(ProgramMoves.texts(api.get(programs).json().path("programs"), "version"))
                .containsExactly("2", "1", "2");
        assertThat(api.get("/programs/" + watch.name() + "-no2-2x4")
                        .json()
                        .at("/watching/others_behind")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aStudyHasOneGroupWhoseSpeciesItMustFit() {
        PlayedWatch watch = published("misfit");
        Map<String, Object> other = Map.of("species", List.of("Simulated fir"), "studies", List.of(watch.name()));
        assertThat(api.put(group(watch) + "-other", other).expect(409).text()).contains("belongs to the group");

        api.put(group(watch), other).expect(200);

        assertThat(api.get(group(watch) + "/programs").json().path("warnings").toString())
                .contains("no piece of Simulated fir", "pieces of Simulated pine");
        api.post(group(watch) + "/programs", set(watch, cell("No.2", "2x4"))).expect(409);
        api.delete(group(watch)).expect(204);
        api.get(group(watch)).expect(404);
    }

    private PlayedWatch grouped(String prefix) {
        PlayedWatch watch = PlayedWatch.named(prefix);
        api.put(group(watch), Map.of("species", List.of(Simulation.SPECIES), "studies", List.of(watch.name())))
                .expect(200);
        return watch;
    }

    /** With its first version held, and no program. */
    private PlayedWatch published(String prefix) {
        PlayedWatch watch = grouped(prefix);
        watch.publish(watch.sample("baseline", Wood.baseline()));
        Waiting.until(
                "the version arrives",
                () -> api.post(group(watch) + "/moves?preview=true", Map.of("study", watch.name(), "version", 1))
                                .status()
                        == 200);
        return watch;
    }

    private Answer approve(PlayedWatch watch, LocalDate day, @Nullable String reason, Map<String, Object> row) {
        Map<String, Object> body = new HashMap<>(Map.of("approved_on", day.toString(), "values", List.of(row)));
        Optional.ofNullable(reason).ifPresent(given -> body.put("reason", given));
        return api.put(group(watch) + "/approved-values", body);
    }

    private static boolean warns(JsonNode verdict) {
        return verdict.at("/results/0/advice")
                .valueStream()
                .anyMatch(advice -> advice.path("kind").asText().equals("published_value")
                        && advice.path("warns").asBoolean());
    }

    private static List<Specimen> wide(String idPrefix, double mor) {
        return Wood.scaled(Wood.baseline(), idPrefix, mor, 1).stream()
                .map(piece -> piece.toBuilder()
                        .size(new NominalSize(2, 8))
                        .widthIn(7.25)
                        .spanIn(Objects.requireNonNull(piece.spanIn()) * 7.25 / 3.5)
                        .build())
                .toList();
    }

    private static String group(PlayedWatch watch) {
        return "/species-groups/" + watch.name();
    }

    private static Map<String, Object> fb(String grade, String size, int psi) {
        return Map.of("grade", grade, "size", size, "fb_psi", psi);
    }

    private static Map<String, String> cell(String grade, String size) {
        return Map.of("grade", grade, "size", size);
    }

    private static Map<String, Object> set(PlayedWatch watch, Object... cells) {
        return Map.of("study", watch.name(), "cells", List.of(cells), "properties", List.of("mor", "moe"));
    }
}
