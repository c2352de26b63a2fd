package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** Simulated pieces are voided, restored and corrected between verdicts. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class AmendedVerdictsTest {
    private final PlayedWatch watch = PlayedWatch.named("amended");
    private final String baseline = watch.name() + "-baseline";

    @Test
    void laterVerdictsFollowEachAmendmentWhileEarlierOnesAreMarkedAndStillRecompute() {
        watch.started();
        Specimen piece = Wood.baseline().get(0);
        watch.voidPiece(baseline, piece);
        JsonNode without = judge(1);

        watch.ingest().restore(baseline, piece.specimenId());
        awaitMarks(0, "restored");
        JsonNode restored = judge(2);

        watch.ingest().correct(baseline, piece, 1000);
        awaitMarks(0, "corrected");
        awaitMarks(1, "voided", "corrected");
        JsonNode corrected = judge(3);

        assertThat(List.of(without, restored, corrected))
                .extracting(verdict -> verdict.at("/results/0/n_baseline").asInt())
                .containsExactly(Wood.PIECES - 1, Wood.PIECES, Wood.PIECES);
        assertThat(corrected.at("/results/0/p_value").asDouble())
                .isGreaterThan(restored.at("/results/0/p_value").asDouble());
        assertThat(corrected.path("affected").asBoolean()).isFalse();
        Waiting.untilAsserted(() -> assertThat(watch.alertTypes())
                .filteredOn("inputs_voided"::equals)
                .hasSize(2));

        watch.ingest().voidPiece(baseline, piece.specimenId() + "-c1", "Another board");
        awaitMarks(2, "voided");
        awaitMarks(0);
        for (int number = 1; number <= 3; number++) {
            String verdict = "/programs/" + watch.name() + "/verdicts/" + watch.name() + "-s" + number;
            JsonNode again = RunningService.get()
                    .engineer()
                    .post(verdict + "/recomputation")
                    .expect(200)
                    .json();
            assertThat(again.path("same").asBoolean()).as(again.toString()).isTrue();
        }
    }

    private JsonNode judge(int number) {
        watch.submit(watch.sample("s" + number, Wood.strong("s" + number))).expect(200);
        return watch.awaitVerdicts(number).at("/verdicts/" + (number - 1));
    }

    private void awaitMarks(int verdict, String... changes) {
        watch.await(program -> program.at("/verdicts/" + verdict + "/affected_by")
                .findValuesAsText("change")
                .equals(List.of(changes)));
    }
}
