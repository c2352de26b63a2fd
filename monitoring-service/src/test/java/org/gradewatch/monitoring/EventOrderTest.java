package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.ProgramMoves.texts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Event;
import org.gradewatch.events.Json;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** Events put on Kafka by the test, in orders that ingest would never send them in. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class EventOrderTest {

    @Test
    void shuffledAndRepeatedEventsGiveTheSameVerdictsInSeriesOrder() {
        PlayedWatch watch = PlayedWatch.named("shuffled");
        watch.publish(watch.sample("baseline", Wood.baseline()));
        watch.setUp(Map.of("series", watch.name())).expect(200);
        List<List<Specimen>> samples = List.of(Wood.weak("a"), Wood.strong("b"), Wood.weak("c"), Wood.weak("d"));
        List<Event> events = new ArrayList<>();
        for (int place = 1; place <= samples.size(); place++) {
            events.addAll(eventsOf(watch.name() + "." + place, watch.name(), place, samples.get(place - 1)));
        }
        Event heldBack = events.remove(0);
        Collections.shuffle(events, new Random(4));
        events.addAll(List.copyOf(events.subList(0, 4)));

        publish(events);
        JsonNode waiting =
                watch.await(program -> program.path("waiting_for").toString().contains("not all of it has arrived"));
        assertThat(waiting.path("verdicts")).isEmpty();
        publish(List.of(heldBack));

        assertThat(texts(watch.awaitVerdicts(4).path("verdicts"), "outcome"))
                .containsExactly(
                        "action_level_reached", "shift_not_confirmed", "action_level_reached", "evaluation_required");
        watch.awaitAlert("evaluation_required");
        assertThat(watch.alertTypes())
                .filteredOn(type -> !type.equals("early_warning"))
                .containsExactly(
                        "action_level_reached", "shift_not_confirmed", "action_level_reached", "evaluation_required");
    }

    @Test
    void aSampleThatWasOvertakenCannotClearTheShiftThatALaterOneFound() {
        PlayedWatch watch = PlayedWatch.named("overtaken").started();
        List<Event> earlier = eventsOf(watch.name() + "-earlier", null, null, Wood.strong("e"));
        watch.submit(watch.name() + "-earlier").expect(200);
        watch.submit(watch.sample("later", Wood.weak("l"))).expect(200);
        watch.awaitStage("confirming");

        publish(earlier);
        JsonNode program = watch.awaitVerdicts(2);
        assertThat(program.path("stage").asText()).isEqualTo("confirming");
        assertThat(PlayedWatch.failed(program.at("/verdicts/1")))
                .containsExactly("newer_than_suspicion", "judged_in_turn");
    }

    static List<Event> eventsOf(String sample, String series, Integer place, List<Specimen> pieces) {
        Integer planned = series == null ? null : pieces.size();
        return List.of(
                new SpecimensArchived(sample, series, place, planned, 0, pieces.subList(0, 100)),
                new SpecimensArchived(sample, series, place, planned, 100, pieces.subList(100, pieces.size())),
                new SampleClosed(
                        sample, series, place, pieces.size(), Digest.ofSpecimens(pieces), 0, 0, Instant.now()));
    }

    static void publish(List<Event> events) {
        for (Event event : events) {
            byte[] json = Json.bytes(event);
            String id = UUID.nameUUIDFromBytes(json).toString();
            RunningService.get().events().publish(event.eventType(), id, id, json);
        }
    }
}
