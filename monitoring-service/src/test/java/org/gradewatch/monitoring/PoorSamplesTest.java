package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.ProgramMoves.failed;
import static org.gradewatch.harness.simulated.ProgramMoves.texts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** Poor samples, waivers, advice and voids in Stage 1. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class PoorSamplesTest {

    @Test
    void aPoorSampleClearsAShiftOnlyOnceItsChecksAreWaived() {
        PlayedWatch watch = PlayedWatch.named("waiver").started();
        List<Specimen> poor = new ArrayList<>(Wood.strong("p").subList(0, 200));
        poor.set(0, poor.get(0).toBuilder().moisturePct(null).build());
        poor.set(1, poor.get(1).toBuilder().temperatureF(40.0).build());
        watch.submit(watch.sample("weak", Wood.weak("w"))).expect(200);
        watch.submit(watch.sample("poor", poor)).expect(200);

        JsonNode program = watch.awaitVerdicts(2);
        List<String> checks = List.of("enough_pieces", "moisture_recorded", "temperature_in_range");
        assertThat(program.path("stage").asText()).isEqualTo("confirming");
        assertThat(texts(program.path("waivable_checks"), "")).isEqualTo(checks);
        assertThat(watch.awaitAlert("inconclusive").path("message").asText()).contains("200 of 360 for MOR");

        watch.act("waive", "checks", checks, "reason", " ").expect(422);
        watch.act("waive", "checks", checks, "samples", List.of(watch.name() + "-weak"))
                .expect(409);
        JsonNode cleared = watch.act("waive", "checks", checks, "samples", program.path("inconclusive_samples"))
                .expect(200)
                .json();
        assertThat(cleared.path("stage").asText()).isEqualTo("monitoring");
        assertThat(texts(cleared.at("/verdicts/1/waivers"), "name")).isEqualTo(checks);
        assertThat(watch.awaitAlert("shift_not_confirmed").path("message").asText())
                .contains("Because of waive");

        assertThat(watch.submit(watch.name() + "-weak").expect(200).json().path("queued_samples"))
                .as("judged once")
                .isEmpty();
        assertThat(watch.submit(watch.name() + "-baseline").expect(409).text()).contains("part of the baseline");
        assertThat(watch.setUp(Map.of("least_pieces", 10)).expect(409).text()).contains("under way");
    }

    @Test
    void theBaselineSentAgainUnderAnotherNameClearsNoShift() {
        PlayedWatch watch = PlayedWatch.named("copy").started();
        watch.submit(watch.sample("weak", Wood.weak("w"))).expect(200);
        watch.submit(watch.sample("again", Wood.baseline())).expect(200);

        JsonNode program = watch.awaitVerdicts(2);
        assertThat(program.path("stage").asText()).isEqualTo("confirming");
        assertThat(texts(program.path("waivable_checks"), "")).containsExactly("separate_samples");
    }

    @Test
    void aPieceThatWasReplacedTwiceClearsNoShift() {
        PlayedWatch watch = PlayedWatch.named("rivals").started();
        watch.submit(watch.sample("weak", Wood.weak("w"))).expect(200);

        watch.submit(watch.sample("twice", withRivals(Wood.strong("t")))).expect(200);

        JsonNode program = watch.awaitVerdicts(2);
        assertThat(failed(program.at("/verdicts/0"))).isEmpty();
        assertThat(program.path("stage").asText()).isEqualTo("confirming");
        assertThat(texts(program.path("waivable_checks"), "")).containsExactly("replaced_twice");
        assertThat(program.at("/verdicts/1/diagnostics").toString()).contains("a and b of " + watch.name() + "-twice");
    }

    @Test
    void aPieceOfTheBaselineThatWasReplacedTwiceFailsEachVerdictUntilOneRecordIsVoided() {
        PlayedWatch watch = PlayedWatch.named("rivals");
        List<Specimen> pieces = withRivals(Wood.baseline());
        String baseline = watch.sample("baseline", pieces);
        watch.publish(baseline);
        watch.setUp(Map.of()).expect(200);
        watch.await(program -> program.has("version"));

        watch.submit(watch.sample("first", Wood.strong("f"))).expect(200);
        assertThat(failed(watch.awaitVerdicts(1).at("/verdicts/0"))).containsExactly("replaced_twice");

        watch.voidPiece(baseline, pieces.get(0));
        watch.await(program -> program.at("/verdicts/0/affected").asBoolean());
        watch.submit(watch.sample("second", Wood.strong("s"))).expect(200);
        assertThat(failed(watch.awaitVerdicts(2).at("/verdicts/1"))).containsExactly("voided_specimens");
    }

    /** As release 0.1.0 could store them. */
    private static List<Specimen> withRivals(List<Specimen> wood) {
        List<Specimen> pieces = new ArrayList<>(wood);
        pieces.set(
                0,
                pieces.get(0).toBuilder().specimenId("a").replaces("mistaken").build());
        pieces.set(
                1,
                pieces.get(1).toBuilder().specimenId("b").replaces("mistaken").build());
        return pieces;
    }

    @Test
    void adviceAndVoidsAlertOnceAndMoveNothing() {
        PlayedWatch watch = PlayedWatch.named("advice").started();
        List<Specimen> pieces = Wood.weakInTheTail("t");
        String tail = watch.sample("tail", pieces);
        watch.submit(tail).expect(200);
        JsonNode before = watch.awaitVerdicts(1).at("/verdicts/0");
        assertThat(texts(watch.awaitAlert("advisory").at("/details/advice"), "kind"))
                .contains("lower_tail", "published_value");

        watch.voidPiece(tail, pieces.get(0));
        watch.voidPiece(watch.name() + "-baseline", Wood.baseline().get(0));
        JsonNode after = watch.await(
                        program -> program.at("/verdicts/0/affected_by").size() == 2)
                .at("/verdicts/0");
        assertThat(after.path("affected").asBoolean()).isTrue();
        assertThat(after.path("results")).isEqualTo(before.path("results"));

        watch.submit(watch.sample("later", Wood.strong("l"))).expect(200);
        JsonNode program = watch.awaitVerdicts(2);
        assertThat(program.at("/verdicts/1/results/0/n_baseline").asInt()).isEqualTo(Wood.PIECES - 1);
        assertThat(failed(program.at("/verdicts/1"))).containsExactly("voided_specimens");
        assertThat(program.at("/verdicts/1/affected").asBoolean()).isFalse();
        assertThat(program.path("stage").asText()).isEqualTo("monitoring");
        Waiting.untilAsserted(
                () -> assertThat(watch.alertTypes()).containsExactly("advisory", "inputs_voided", "inputs_voided"));
    }
}
