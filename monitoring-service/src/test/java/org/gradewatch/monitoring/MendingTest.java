package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.ProgramMoves.failed;
import static org.gradewatch.harness.simulated.ProgramMoves.texts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.junit.jupiter.api.Test;

/** Mistakes with a program are caught before they count, and can be mended. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class MendingTest {
    private static final NominalSize OWN = new NominalSize(2, 4);
    private static final NominalSize OTHER = new NominalSize(2, 8);
    private static final LocalDate LONG_AGO = LocalDate.now(ZoneOffset.UTC).minusYears(6);

    @Test
    void aSeriesOfAnotherSizeSpeciesOrTestIsRefused() {
        PlayedWatch watch = PlayedWatch.named("misfit").started();
        Map<String, Object> onSeries = Map.of("series", watch.name());

        watch.planSeries(null, OTHER, TestMode.BENDING);
        Waiting.untilAsserted(() ->
                assertThat(watch.setUp(onSeries).text()).contains("takes No.2 2x8, and the program watches No.2 2x4"));
        watch.planSeries("Larch", OWN, TestMode.BENDING);
        Waiting.untilAsserted(() -> assertThat(watch.setUp(onSeries).text()).contains("takes Larch"));
        watch.planSeries(null, OWN, TestMode.TENSION);
        Waiting.untilAsserted(
                () -> assertThat(watch.setUp(onSeries).expect(422).text()).contains("gives UTS, never MOR"));
    }

    @Test
    void aSeriesThatTurnsOutWrongAlertsOnceJudgesNothingAndCanBeLeft() {
        PlayedWatch watch = PlayedWatch.named("wrong").started();
        watch.setUp(Map.of("series", watch.name())).expect(200);
        watch.act("record-approval", "approved_on", LONG_AGO.plusYears(5)).expect(200);

        watch.closeFirstOfSeries(
                Wood.changed(Wood.weak("w"), piece -> piece.size(OTHER).test(TestMode.BENDING)));

        assertThat(watch.awaitAlert("inconclusive").path("message").asText()).contains("takes No.2 2x8");
        assertThat(summary(watch).orElseThrow().path("status").asText()).contains("None of its samples is judged");
        JsonNode mended = watch.setUp(Map.of()).expect(200).json();
        assertThat(mended.path("verdict_count").asInt()).isZero();
        assertThat(mended.path("needs_attention").asBoolean()).isFalse();
        String sample = watch.judge(watch.sample("good", Wood.strong("g")))
                .path("sample")
                .asText();
        assertThat(watch.api()
                        .post(watch.path() + "/verdicts/" + sample + "/recomputation")
                        .json()
                        .required("differences"))
                .isEmpty();
        watch.setUp(Map.of("least_pieces", 10)).expect(409);
        assertThat(watch.alertTypes()).containsExactly("inconclusive");
    }

    @Test
    void aRetiredProgramKeepsItsRecordAndJudgesAndAlertsNoMore() {
        PlayedWatch watch = PlayedWatch.named("retired").started();
        watch.planSeries(null, OWN, TestMode.BENDING);
        watch.setUp(Map.of("series", watch.name())).expect(200);
        String weak = watch.sample("weak", Wood.weak("w"));
        watch.judge(weak);
        assertThat(summary(watch)).isPresent();
        assertThat(preview(watch, "retire", Map.of()).path("cautions").toString())
                .contains("stays unsettled");
        watch.api()
                .post(watch.path() + "/actions/retire", Map.of("reason", " "))
                .expect(422);

        JsonNode retired = watch.act("retire").expect(200).json();
        watch.act("retire").expect(200);
        watch.closeFirstOfSeries(Wood.weak("x"));
        watch.voidPiece(weak, Wood.weak("w").get(0));

        assertThat(retired.path("retired").asBoolean()).isTrue();
        assertThat(retired.has("clock")).isFalse();
        assertThat(retired.required("allowed_actions")).isEmpty();
        assertThat(summary(watch)).isEmpty();
        assertThat(watch.act("start-evaluation").expect(409).text()).contains("is retired");
        watch.submit("another").expect(409);
        watch.setUp(Map.of()).expect(409);
        assertThat(watch.await(program -> program.at("/verdicts/0/affected").asBoolean())
                        .path("verdict_count")
                        .asInt())
                .isOne();
        assertThat(texts(watch.api().get(watch.path() + "/history").json().path("items"), "type"))
                .containsOnlyOnce("program_retired");
        Waiting.untilAsserted(
                () -> assertThat(watch.api().outsideApi().get("/q/metrics").text())
                        .doesNotContain("program=\"" + watch.name() + "\""));
        assertThat(watch.alertTypes()).containsExactly("action_level_reached");
    }

    @Test
    void aMendedTypoKeepsFinishedTestsAndANewResponseDoesNot() {
        PlayedWatch watch = PlayedWatch.named("typo").started();
        watch.act("start-evaluation").expect(200);
        watch.act("record-response", "cause", "Yuong stands", "response", "Sort the lgos")
                .expect(200);
        String before = watch.sample("before", Wood.strong("b"));
        watch.respond();
        String since = watch.sample("since", Wood.strong("s"));
        assertThat(failed(watch.evaluate(before))).containsExactly("tested_since_response");

        watch.act("record-response", "cause", "Young stands", "response", "Sort them out.")
                .expect(200);
        watch.act("record-response", "cause", "Young stands", "response", "Sort young logs out", "correction", true)
                .expect(200);

        assertThat(watch.evaluate(since).path("outcome").asText()).isEqualTo("evaluation_passed");
    }

    @Test
    void onlyPiecesTestedSinceTheResponseLeadToStageThree() {
        PlayedWatch watch = PlayedWatch.named("early").started();
        String old = watch.sample("old", Wood.weak("o"));
        watch.act("start-evaluation").expect(200);
        watch.respond();
        Waiting.untilAsserted(() -> assertThat(preview(watch, "submit-evaluation", Map.of("samples", List.of(old)))
                        .path("cautions")
                        .toString())
                .contains("before the response was recorded: 360"));

        assertThat(watch.evaluate(old).path("stage_after").asText()).isEqualTo("evaluation");
        assertThat(watch.awaitAlert("inconclusive").path("message").asText())
                .contains("nothing is low without the pieces tested before");

        List<Specimen> oneOld = new ArrayList<>(Wood.weak("n"));
        oneOld.set(
                0,
                oneOld.get(0).toBuilder()
                        .testedAt(Instant.parse("2020-01-01T00:00:00Z"))
                        .build());
        JsonNode stillLow = watch.evaluate(watch.sample("new", oneOld));
        assertThat(failed(stillLow)).contains("tested_since_response");
        assertThat(stillLow.path("stage_after").asText()).isEqualTo("reassessment");
    }

    @Test
    void aPreviewStoresNothingAndSaysWhatTheActionThenDoes() {
        PlayedWatch watch = PlayedWatch.named("preview").started();
        Map<String, Object> reason = Map.of("reason", "To see");
        assertThat(texts(
                        preview(watch, "submit-sample", Map.of("sample", "next"))
                                .path("branches"),
                        "stage_after"))
                .containsExactly("confirming", "monitoring", "monitoring");
        assertThat(preview(watch, "record-approval", Map.of("approved_on", LONG_AGO, "reason", "r"))
                        .at("/steps/1/alert")
                        .asText())
                .isEqualTo("Monitoring results are overdue");
        watch.api()
                .post(watch.path() + "/previews/try-another-response", reason)
                .expect(409);

        JsonNode said = preview(watch, "start-evaluation", reason);
        assertThat(watch.api().items(watch.path() + "/history")).hasSize(2);
        JsonNode done = watch.act("start-evaluation").expect(200).json();

        assertThat(said.path("stage_after")).isEqualTo(done.path("stage"));
        assertThat(watch.awaitAlert("evaluation_required").toString())
                .contains(
                        said.at("/steps/0/alert").asText("?"),
                        said.at("/steps/0/summary").asText("?"));
        assertThat(watch.alertTypes()).hasSize(1);
    }

    @Test
    void theSampleThatThePlannerAdvisesIsLargeEnoughToCount() {
        PlayedWatch watch = PlayedWatch.named("planned").started();
        JsonNode plan =
                watch.api().get(watch.path() + "/plan?loss_pct=20").expect(200).json();
        assertThat(plan.at("/verdict/pieces").asInt()).isLessThan(100);
        assertThat(plan.at("/advised/pieces").asInt()).isEqualTo(360);

        watch.setUp(Map.of("least_pieces", 100)).expect(200);
        JsonNode advised =
                watch.api().get(watch.path() + "/plan?loss_pct=20").json().path("advised");

        assertThat(advised.path("mills").asInt()).as("half the baseline's 36").isEqualTo(18);
        assertThat(failed(watch.judge(watch.sample(
                        "drawn",
                        Wood.strong("d").subList(0, advised.path("pieces").asInt())))))
                .doesNotContain("enough_pieces", "mills_represented");
    }

    @Test
    void theSummaryShowsTheResultBehindTheStageTheClockAndAnAwaitedApproval() {
        PlayedWatch watch = PlayedWatch.named("summary").started();
        watch.publish(watch.sample("second", Wood.scaled(Wood.baseline(), "s", 0.99, 0.99)));
        watch.act("pin-version", "version", 2).expect(200);
        watch.act("record-approval", "approved_on", LONG_AGO).expect(200);
        watch.act("start-evaluation").expect(200);

        JsonNode summary = summary(watch).orElseThrow();

        assertThat(summary.path("status").asText())
                .contains("being evaluated", "await the lumber authority's approval", "results were due on");
        assertThat(summary.path("status"))
                .isEqualTo(watch.api().get(watch.path()).json().path("status"));
        assertThat(watch.act("record-approval", "approved_on", LocalDate.now(ZoneOffset.UTC))
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("The design values are being evaluated.");
    }

    private static JsonNode preview(PlayedWatch watch, String action, Map<String, ?> body) {
        return watch.api()
                .post(watch.path() + "/previews/" + action, body)
                .expect(200)
                .json();
    }

    private static Optional<JsonNode> summary(PlayedWatch watch) {
        return watch.api()
                .get("/services/monitoring/summary")
                .expect(200)
                .json()
                .path("programs")
                .valueStream()
                .filter(program -> program.path("name").asText().equals(watch.name()))
                .findFirst();
    }
}
