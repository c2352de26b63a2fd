package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.ProgramMoves.failed;
import static org.gradewatch.harness.simulated.ProgramMoves.texts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** What an engineer can do to a program, over HTTP. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class EngineerActionsTest {
    private static final NominalSize SIZE = new NominalSize(2, 4);

    @Test
    void anEvaluationNeedsNewPiecesThatSupportThePublishedValues() {
        PlayedWatch watch = PlayedWatch.named("evaluate").started();
        String stale = watch.sample("stale", Wood.strong("s"));
        List<Integer> statuses = IntStream.range(0, 4)
                .parallel()
                .mapToObj(each -> watch.act("start-evaluation").status())
                .toList();
        assertThat(statuses).as("the same action at once").containsExactlyInAnyOrder(200, 409, 409, 409);
        assertThat(watch.submit(stale).expect(409).json().path("stage").asText())
                .isEqualTo("evaluation");
        watch.respond();

        assertThat(failed(watch.evaluate(stale))).containsExactly("tested_since_response");
        JsonNode shortfall = watch.evaluate(watch.sample("tail", Wood.weakInTheTail("t")));
        assertThat(shortfall.path("outcome").asText()).isEqualTo("found_inconclusive");
        assertThat(failed(shortfall)).isEmpty();
        assertThat(watch.act("accept-shortfall")
                        .expect(200)
                        .json()
                        .path("stage")
                        .asText())
                .isEqualTo("monitoring");
        watch.awaitAlert("evaluation_passed");
        assertThat(watch.awaitAlert("inconclusive").path("message").asText()).contains("Fb of No.2 2x4 falls short");

        JsonNode accepted = watch.api()
                .get(watch.path() + "/history?order=newest&limit=2")
                .expect(200)
                .json()
                .at("/items/1");
        assertThat(accepted.path("type").asText()).isEqualTo("shortfall_accepted");
        assertThat(accepted.path("reason").asText()).isEqualTo("Because of accept-shortfall");
        assertThat(accepted.path("by").asText()).isNotBlank();
    }

    @Test
    void everyAffectedCellIsEvaluatedAndAPartialMatrixMustBeStated() {
        PlayedWatch watch = PlayedWatch.named("matrix");
        String ss = watch.sample("ss", cell(Grade.SS, 2));
        watch.publish(watch.sample("baseline", Wood.baseline()), ss);
        watch.setUp(Map.of("version", 1)).expect(200);
        watch.await(program -> program.has("version"));
        watch.act("start-reassessment").expect(200);
        watch.act("try-another-response").expect(200);
        watch.act(
                        "record-response",
                        "cause",
                        "c",
                        "response",
                        "r",
                        "cells",
                        List.of(Map.of("grade", "SS", "size", "2x12")))
                .expect(422);
        watch.respond(Map.of("grade", "No.1", "size", "2x4"));

        assertThat(failed(watch.evaluate(watch.sample("one", Wood.strong("o")))))
                .contains("properties_tested");
        JsonNode both = watch.evaluate(
                watch.sample("two", Wood.strong("t")),
                watch.sample("no1", Wood.scaled(cell(Grade.NO_1, 3), "n", 1.3, 1.3)));
        assertThat(both.path("outcome").asText()).isEqualTo("evaluation_passed");
        assertThat(both.at("/cells/0/results"))
                .as("No.1 has modelled values and no baseline pieces")
                .isEmpty();
        assertThat(texts(both.at("/cells/0/design_values"), "symbol")).containsExactly("Fb", "E");

        watch.act("start-reassessment").expect(200);
        watch.publish(watch.sample("again", Wood.weak("a")), ss);
        watch.await(program -> program.path("status").asText().contains("still rests on " + ss));
        watch.act("plan-reassessment", "cells", List.of(Map.of("grade", "No.2", "size", "2x4")))
                .expect(200);
        assertThat(texts(watch.awaitStage("monitoring").at("/reassessments/0/cells"), "grade"))
                .containsExactly("No.2");
    }

    @Test
    void piecesSentAgainUnderOtherNamesEndNeitherStageTwoNorStageThree() {
        PlayedWatch watch = PlayedWatch.named("resent").started();
        watch.act("start-evaluation").expect(200);
        watch.respond();
        List<Specimen> half = Wood.strong("h").subList(0, Wood.PIECES / 2);

        assertThat(failed(watch.evaluate(watch.sample("a", half), watch.sample("b", half))))
                .contains("enough_pieces");

        watch.act("start-reassessment").expect(200);
        watch.publish(watch.sample("copy", Wood.baseline()));
        JsonNode program = watch.await(json -> json.path("status").asText().contains("sent again"));
        assertThat(program.path("stage").asText()).isEqualTo("reassessment");
    }

    @Test
    void publishingMovesNoProgramInStageOneButPinningDoes() {
        PlayedWatch watch = PlayedWatch.named("pin").started();
        watch.publish(watch.sample("newer", Wood.strong("n")));
        assertThat(watch.await(program -> program.path("latest_version").asInt() == 2)
                        .path("version")
                        .asInt())
                .isEqualTo(1);
        assertThat(watch.act("pin-version", "version", 2)
                        .expect(200)
                        .json()
                        .path("version")
                        .asInt())
                .isEqualTo(2);
        assertThat(watch.awaitAlert("design_values_revised")
                        .at("/details/values/0/change_pct")
                        .asDouble())
                .isPositive();

        assertThat(texts(watch.submit("mistyped").expect(200).json().path("waiting_for"), ""))
                .containsExactly("No piece of sample mistyped has arrived.");
        assertThat(watch.act("withdraw-sample", "sample", "mistyped")
                        .expect(200)
                        .json()
                        .path("waiting_for"))
                .isEmpty();
        assertThat(watch.api()
                        .get(watch.path() + "/plan?loss_pct=10")
                        .expect(200)
                        .json()
                        .at("/verdict/pieces")
                        .asInt())
                .isBetween(30, 360);

        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        watch.act("record-approval", "approved_on", today.plusDays(3)).expect(422);
        watch.act("record-approval", "approved_on", today.minusMonths(54)).expect(200);
        watch.awaitAlert("monitoring_due");
        watch.act("record-approval", "approved_on", today.minusYears(6)).expect(200);
        watch.awaitAlert("monitoring_overdue");
        assertThat(watch.alertTypes()).containsExactly("design_values_revised", "monitoring_due", "monitoring_overdue");
    }

    @Test
    void aProgramThatCannotWorkSaysSoAndCanBeCorrected() {
        PlayedWatch watch = PlayedWatch.named("unfit");
        assertThat(watch.setUp(Map.of("properties", List.of("shear")))
                        .expect(422)
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("properties");
        watch.setUp(Map.of("properties", List.of("uts"))).expect(200);
        watch.publish(watch.sample("baseline", Wood.baseline()));
        assertThat(watch.awaitAlert("inconclusive").path("message").asText()).contains("has UTS");
        assertThat(watch.setUp(Map.of("size", "2x8")).expect(422).text()).contains("2x8");
        assertThat(watch.setUp(Map.of("properties", List.of("specific_gravity")))
                        .expect(200)
                        .json()
                        .path("needs_attention")
                        .asBoolean())
                .isFalse();
    }

    private static List<Specimen> cell(Grade grade, long seed) {
        return Simulation.seeded(seed).cell(Simulation.SPECIES, grade, SIZE).specimens(Wood.PIECES);
    }
}
