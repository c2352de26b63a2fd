package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.system.programs.Watch.failed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** Samples in which a loss could hide, in each of the three stages. */
@SystemTest
class UnlikeSamplesIT {
    private static final String SPRUCE = "Simulated spruce";

    @Test
    void aSampleUnlikeTheBaselineClearsAShiftOnlyByAWaiver() {
        Watch watch = Watch.named("unlike").started();
        watch.judge(watch.sample("weak", Wood.weak("w")));
        Map<String, UnaryOperator<SpecimenBuilder>> flaws = new LinkedHashMap<>();
        flaws.put("mills_represented", piece -> piece.mill("M01"));
        flaws.put("regions_represented", piece -> piece.region(null));
        flaws.put("sample_grade_quality", piece -> piece.strengthRatioPct(80.0));
        flaws.put("same_test_method", piece -> piece.loading(Loading.CENTER_POINT));

        flaws.forEach((check, flaw) -> {
            JsonNode verdict =
                    watch.judge(watch.sample(check.replace('_', '-'), Wood.changed(Wood.strong(check), flaw)));
            assertThat(failed(verdict)).containsExactly(check);
            assertThat(verdict.path("outcome").asText()).as(check).isEqualTo("found_inconclusive");
        });

        assertThat(watch.act("waive", "checks", List.of("same_test_method"))
                        .expect(200)
                        .json()
                        .path("stage")
                        .asText())
                .isEqualTo("monitoring");
    }

    @Test
    void aSampleFromOneMillEndsNeitherStageTwoNorStageThreeWithoutAWaiver() {
        Watch watch = Watch.named("one-mill").started();
        watch.act("start-evaluation").expect(200);
        watch.respond();
        JsonNode evaluation = watch.evaluate(watch.sample("evaluated", fromOneMill(Wood.strong("e"))));
        assertThat(failed(evaluation)).containsExactly("mills_represented");
        assertThat(evaluation.path("stage_after").asText()).isEqualTo("evaluation");

        watch.act("start-reassessment").expect(200);
        watch.publish(watch.sample("matrix", fromOneMill(Wood.strong("m"))));
        Browser browser =
                Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER).open(watch.path());
        browser.awaitText("Its new samples fail a required check");
        Waiting.untilAsserted(() -> assertThat(
                        watch.awaitAlert("inconclusive").path("headline").asText())
                .contains("reassessment"));
        assertThat(browser.click("Stages 2 and 3")
                        .inspect("program-unsound-reassessment")
                        .text())
                .contains("did not move to version 2");

        browser.open(watch.path()).click("Waive failed checks").tick("checks", "mills_represented");
        browser.fill("reason", "Only one mill is left").click("Waive failed checks");

        assertThat(watch.awaitStage("monitoring").path("version").asInt()).isEqualTo(2);
        assertThat(watch.awaitAlert("design_values_revised").path("message").asText())
                .contains("old → new", "Only one mill is left");
        assertThat(browser.click("Stages 2 and 3").text())
                .contains("The program moved to version 2", "Only one mill is left");
    }

    @Test
    void aSpeciesGroupIsCountedWholeAndItsStrongerSpeciesIsWatchedToo() {
        Watch watch = Watch.named("group");
        // It takes this many pieces to show that pine alone controls the tolerance limit.
        watch.publish(Stream.of("x", "y", "z")
                .map(part -> watch.sample(part, group(Wood.scaled(Wood.baseline(), part, 1, 1), 1.8)))
                .toArray(String[]::new));
        watch.setUp(Map.of("version", 1)).expect(200);
        watch.await(program -> program.has("version"));
        watch.judge(watch.sample("weak", group(Wood.weak("w"), 1.6)));

        JsonNode hidden = watch.judge(watch.sample("spruce", group(Wood.strong("s"), 0.5)));
        assertThat(hidden.path("low")).isEmpty();
        assertThat(hidden.path("stage_after").asText()).isEqualTo("confirming");
        assertThat(failed(hidden)).contains("other_species");
        Waiting.untilAsserted(
                () -> assertThat(watch.awaitAlert("advisory").path("message").asText())
                        .contains(SPRUCE));

        JsonNode proper = watch.judge(watch.sample("proper", group(Wood.strong("p"), 1.6)));
        assertThat(proper.at("/results/0/n_new").asInt()).isEqualTo(240);
        assertThat(proper.path("outcome").asText()).isEqualTo("shift_not_confirmed");
        assertThat(failed(watch.judge(
                        watch.sample("short", group(Wood.strong("t"), 1.6).subList(0, 359)))))
                .contains("enough_pieces");

        watch.act("start-evaluation").expect(200);
        watch.respond();
        String low = watch.sample("spruce-again", group(Wood.strong("a"), 0.5));
        assertThat(failed(watch.evaluate(low))).containsExactly("other_species");
        Waiting.untilAsserted(
                () -> assertThat(watch.awaitAlert("advisory").path("message").asText())
                        .contains(low, SPRUCE));
        assertThat(watch.evaluate(watch.sample("mended", group(Wood.scaled(Wood.baseline(), "m", 1.3, 1.3), 1.3)))
                        .path("outcome")
                        .asText())
                .isEqualTo("evaluation_passed");
        Browser.signedIn(RunningSystem.shared(), Roles.AGENCY)
                .open("/alerts/" + watch.awaitAlert("advisory").path("id").asText())
                .awaitText(SPRUCE);
    }

    @Test
    void piecesTestedFlatAreLeftOutAndMakeUpNoCount() {
        Watch watch = Watch.named("flat").started();
        List<Specimen> pieces = new ArrayList<>(Wood.strong("e").subList(0, 300));
        pieces.addAll(Wood.changed(Wood.strong("f").subList(0, 77), piece -> piece.orientation(Orientation.FLAT)));
        String sample = watch.sample("mixed", pieces);

        assertThat(failed(watch.judge(sample))).contains("enough_pieces");
        assertThat(Browser.signedIn(RunningSystem.shared(), Roles.AGENCY)
                        .open(watch.path() + "/verdicts/" + sample)
                        .text())
                .contains("Compared 300 360", "Left out: tested flat 77 0");

        watch.act("start-evaluation").expect(200);
        watch.respond();
        assertThat(failed(watch.evaluate(watch.sample("again", Wood.scaled(pieces, "a", 1, 1)))))
                .containsExactly("enough_pieces");
    }

    private static List<Specimen> fromOneMill(List<Specimen> pieces) {
        return Wood.changed(pieces, piece -> piece.mill("M01"));
    }

    /** The last third becomes another species, with its strength and stiffness scaled. */
    private static List<Specimen> group(List<Specimen> pieces, double factor) {
        List<Specimen> mixed = new ArrayList<>(pieces.subList(0, 240));
        mixed.addAll(Wood.changed(
                Wood.scaled(pieces.subList(240, Wood.PIECES), "", factor, factor), piece -> piece.species(SPRUCE)));
        return mixed;
    }
}
