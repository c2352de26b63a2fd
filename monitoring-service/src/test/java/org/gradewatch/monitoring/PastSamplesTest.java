package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gradewatch.events.Event;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** Earlier years' samples are judged and charted, and move nothing. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class PastSamplesTest {

    @Inject
    Sql sql;

    @Inject
    Jobs jobs;

    @Test
    void weakYearsMoveNothingInAnyOrderOfDeliveryAndTheTrendRunsOverTheirDates() {
        PlayedWatch watch = PlayedWatch.named("past");
        watch.setUp(Map.of()).expect(200);
        List<Event> events = new ArrayList<>();
        for (int year : List.of(2008, 2000, 2012, 2004)) {
            double left = 0.9 - (year - 2000) / 100.0;
            List<Specimen> pieces = Wood.scaled(Wood.baseline(), year + "-", left, left);
            String sample = watch.name() + "-" + year;
            events.addAll(eventsOf(sample, year == 2004 ? Wood.changed(pieces, piece -> piece.morPsi(null)) : pieces));
            add(watch, sample, year + "-06-01").expect(200);
        }
        assertThat(watch.await(json -> true).path("waiting_for").toString())
                .contains("Past sample " + watch.name() + "-2000");
        Collections.shuffle(events, new Random(7));
        events.subList(0, 6).forEach(PastSamplesTest::publish);
        watch.publish(watch.sample("baseline", Wood.baseline()));
        events.forEach(PastSamplesTest::publish);

        JsonNode program = watch.await(json -> json.path("past_verdicts").size() == 4);
        JsonNode past = program.path("past_verdicts");
        assertThat(PlayedWatch.texts(past, "tested_on"))
                .containsExactly("2000-06-01", "2004-06-01", "2008-06-01", "2012-06-01");
        assertThat(PlayedWatch.texts(past.at("/0/low"), "")).containsExactly("mor", "moe");
        assertThat(PlayedWatch.texts(past.at("/1/results"), "property")).containsExactly("moe");
        assertThat(past.at("/1/sound").asBoolean()).isTrue();
        assertThat(program.path("stage").asText()).isEqualTo("monitoring");
        assertThat(program.path("verdict_count").asInt()).isZero();
        List<JsonNode> trends = watch.api().items(watch.path() + "/trend");
        assertThat(trends.get(0).path("shifts_pct")).hasSize(3);
        assertThat(trends.get(1).path("slope_pct_per_year").asDouble()).isCloseTo(-1, within(0.05));
        assertThat(trends.get(1).path("warns").asBoolean()).isTrue();

        events.forEach(PastSamplesTest::publish);
        watch.judge(watch.sample("now", Wood.strong("n")));
        assertThat(watch.await(json -> true).path("past_verdicts")).isEqualTo(past);
        assertThat(watch.await(json -> true).path("clock")).isEqualTo(program.path("clock"));
        // Alerts keep their order, so any from the past would have come before this one.
        watch.act("start-evaluation").expect(200);
        watch.awaitAlert("evaluation_required");
        assertThat(watch.alertTypes()).containsExactly("evaluation_required");
    }

    @Test
    void aMistakeIsRefusedOrCanBeMended() {
        PlayedWatch watch = PlayedWatch.named("mended").started();
        List<Specimen> old =
                Wood.changed(Wood.weak("o"), piece -> piece.testedAt(Instant.parse("2001-05-02T10:00:00Z")));
        String sample = watch.sample("old", old);
        String copy = watch.sample("copy", old);
        String other = watch.sample("other", Wood.changed(Wood.weak("x"), piece -> piece.grade(Grade.SS)));
        String live = watch.judge(watch.sample("live", Wood.strong("l")))
                .path("sample")
                .asText();
        watch.api()
                .await(
                        watch.path() + "/unused-samples?q=" + watch.name(),
                        json -> json.findValuesAsText("closed").equals(List.of("true", "true", "true")));

        assertThat(watch.api()
                        .post(watch.path() + "/samples", Map.of("sample", sample, "refuse_old", true))
                        .expect(422)
                        .text())
                .contains("2001", "over a year ago");
        watch.api()
                .post(watch.path() + "/previews/submit-sample", Map.of("sample", sample, "refuse_old", true))
                .expect(422);
        assertThat(add(watch, watch.name() + "-baseline", "2001-01-01")
                        .expect(409)
                        .text())
                .contains("part of the baseline");
        assertThat(add(watch, live, "2001-01-01").expect(409).text()).contains("judged already");
        assertThat(add(watch, other, "2001-01-01").expect(422).text()).contains("no pieces of");
        assertThat(add(watch, sample, "2999-01-01").expect(422).text()).contains("future");
        add(watch, sample, "2010-05-02").expect(200);
        assertThat(add(watch, sample, "2010-05-02")
                        .expect(200)
                        .json()
                        .path("past_sample_count")
                        .asInt())
                .isOne();
        add(watch, sample, "2011-05-02").expect(409);
        assertThat(add(watch, copy, "2002-01-01").expect(409).text()).contains("very same pieces");
        assertThat(watch.submit(sample).expect(409).text()).contains("is a past sample");

        String path = watch.path() + "/past-samples/" + sample;
        watch.api().put(path, Map.of("tested_on", "2001-05-02")).expect(200);
        watch.await(json -> json.at("/past_verdicts/0/tested_on").asText().equals("2001-05-02"));
        watch.voidPiece(sample, old.get(0));
        JsonNode amended =
                watch.await(json -> json.at("/past_verdicts/0/results/0/n_new").asInt() == Wood.PIECES - 1);
        assertThat(PlayedWatch.failed(amended.at("/past_verdicts/0"))).contains("voided_specimens");

        assertThat(watch.api()
                        .post(path + "/removal", Map.of("reason", "Another species"))
                        .expect(200)
                        .json()
                        .path("past_verdicts"))
                .isEmpty();
        assertThat(watch.api().get(watch.path() + "/history").text())
                .contains("was taken off. It was low in MOR.", "Another species");
        watch.judge(sample);
        watch.awaitAlert("action_level_reached");
        assertThat(watch.alertTypes()).containsExactly("action_level_reached");
    }

    @Test
    void aPastVerdictKeepsItsVersionAndAVerdictWithoutFiguresGetsThoseOfItsOwnPieces() {
        PlayedWatch watch = PlayedWatch.named("charted").started();
        add(watch, watch.sample("old", Wood.weak("o")), "2001-05-02").expect(200);
        watch.await(json -> json.path("past_verdicts").size() == 1);
        List<Specimen> pieces =
                Wood.changed(Wood.strong("l"), piece -> piece.testedAt(Instant.parse("2020-03-04T10:00:00Z")));
        String live = watch.judge(watch.sample("live", pieces)).path("sample").asText();
        JsonNode stored =
                watch.api().get(watch.path() + "/timeline").expect(200).json().path("samples");
        assertThat(PlayedWatch.texts(stored, "tested_on")).containsExactly("2001-05-02", "2020-03-04");

        watch.voidPiece(live, pieces.get(0));
        watch.awaitAlert("inputs_voided");
        watch.publish(watch.sample("second", Wood.scaled(Wood.baseline(), "s", 0.7, 0.9)));
        watch.act("pin-version", "version", 2).expect(200);
        sql.update(
                "delete from verdict_figures where judgement in (select id from judgement where program = ?)",
                watch.name());
        QuarkusTransaction.requiringNew().run(() -> jobs.request(ProgramJobs.YEARS, watch.name()));

        JsonNode again = watch.api()
                .await(
                        watch.path() + "/timeline",
                        json -> json.at("/samples/1/figures").has("levels"));
        assertThat(again.path("version").asInt()).isEqualTo(2);
        assertThat(again.at("/samples/0")).isEqualTo(stored.get(0));
        assertThat(again.at("/samples/1/figures")).isEqualTo(stored.at("/1/figures"));
        assertThat(again.at("/samples/1/affected").asBoolean()).isTrue();

        watch.act("retire").expect(200);
        add(watch, watch.name() + "-late", "2002-05-02").expect(409);
        watch.api()
                .put(watch.path() + "/past-samples/" + watch.name() + "-old", Map.of("tested_on", "2003-05-02"))
                .expect(409);
    }

    private static Answer add(PlayedWatch watch, String sample, String day) {
        return watch.api().post(watch.path() + "/past-samples", Map.of("sample", sample, "tested_on", day));
    }

    private static List<Event> eventsOf(String sample, List<Specimen> pieces) {
        return EventOrderTest.eventsOf(sample, null, null, pieces);
    }

    private static void publish(Event event) {
        EventOrderTest.publish(List.of(event));
    }
}
