package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.ProgramMoves.failed;
import static org.gradewatch.harness.simulated.ProgramMoves.texts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** Good wood from before a suspicion is no answer to it. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class OldSamplesTest {

    @Test
    void anEarlierVersionsBaselineClearsNoShiftUnderAnyName() {
        PlayedWatch watch = PlayedWatch.named("earlier").started();
        watch.publish(watch.sample("second", Wood.scaled(Wood.baseline(), "s", 0.9, 0.9)));
        watch.act("pin-version", "version", 2).expect(200);
        watch.judge(watch.sample("weak", Wood.weak("w")));

        JsonNode itself = watch.judge(watch.name() + "-baseline");
        JsonNode copy = watch.judge(watch.sample("copy", Wood.baseline().subList(1, Wood.PIECES)));

        assertThat(failed(itself)).containsExactly("newer_than_suspicion", "not_used_before");
        assertThat(failed(copy)).containsExactly("enough_pieces", "not_used_before");
        assertThat(copy.path("stage_after").asText()).isEqualTo("confirming");
        assertThat(watch.awaitAlert("inconclusive").path("message").asText())
                .contains("Version 1 of " + watch.name() + " rests on");
        assertThat(watch.alertTypes()).doesNotContain("shift_not_confirmed");
    }

    @Test
    void theTestDatesDecideWhichSampleIsNewerAndOnlyAWaiverOverrulesThem() {
        PlayedWatch watch = PlayedWatch.named("dated").started();
        String closedFirst = watch.sample("july", testedOn("2025-07-01", Wood.strong("j")));
        watch.judge(watch.sample("june", testedOn("2025-06-01", Wood.weak("w"))));

        assertThat(failed(watch.judge(watch.sample("may", testedOn("2025-05-01", Wood.strong("m"))))))
                .containsExactly("newer_than_suspicion");
        assertThat(watch.judge(closedFirst).path("outcome").asText()).isEqualTo("shift_not_confirmed");

        watch.judge(watch.sample("august", testedOn("2025-08-01", Wood.weak("a"))));
        watch.judge(watch.sample("april", testedOn("2025-04-01", Wood.strong("p"))));
        JsonNode waived = watch.act("waive", "checks", List.of("newer_than_suspicion"))
                .expect(200)
                .json();
        assertThat(waived.path("stage").asText()).isEqualTo("monitoring");
    }

    @Test
    void aGoodSampleThatWasJudgedOnceSettlesNoLaterStage() {
        PlayedWatch watch = PlayedWatch.named("twice").started();
        watch.judge(watch.sample("good", Wood.strong("g")));
        String unjudged = watch.sample("shelved", Wood.strong("s"));
        watch.judge(watch.sample("weak", Wood.weak("w")));
        assertThat(failed(watch.judge(watch.sample("again", Wood.strong("g"))))).containsExactly("not_used_before");

        watch.act("start-evaluation").expect(200);
        watch.respond();
        assertThat(failed(watch.evaluate(watch.sample("once-more", Wood.strong("g")))))
                .containsExactly("not_used_before");

        watch.act("start-reassessment").expect(200);
        watch.publish(unjudged);
        JsonNode program = watch.await(json -> !json.path("reassessments").isEmpty());
        assertThat(program.path("stage").asText()).isEqualTo("reassessment");
        assertThat(texts(program.path("waivable_checks"), "")).containsExactly("newer_than_suspicion");
        for (String judged : List.of(
                "verdicts/" + watch.name() + "-good",
                "verdicts/" + watch.name() + "-again",
                "evaluations/1",
                "reassessments/1")) {
            JsonNode again = watch.api()
                    .post(watch.path() + "/" + judged + "/recomputation")
                    .expect(200)
                    .json();
            assertThat(again.required("differences")).as(judged).isEmpty();
        }
        watch.api().post(watch.path() + "/evaluations/2/recomputation").expect(404);
    }

    private static List<Specimen> testedOn(String day, List<Specimen> pieces) {
        return Wood.changed(pieces, piece -> piece.testedAt(Instant.parse(day + "T00:00:00Z")));
    }
}
