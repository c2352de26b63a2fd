package org.gradewatch.system.composite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Event;
import org.gradewatch.events.Json;
import org.gradewatch.events.ProductVersionPublished;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.KafkaAccess;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Test;

/** Publishes one line's events straight to Kafka, in the order they happened and in others. */
@SystemTest
class DeliveryOrderIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();

    @Test
    void aLineEndsTheSameWhateverOrderItsEventsArriveIn() throws Exception {
        String forwards = Unique.name("order");
        String backwards = Unique.name("order");
        List<Event> inOrder = watchedHistory(forwards);
        List<Event> reversed = watchedHistory(backwards);
        Collections.reverse(reversed);

        publish(inOrder.subList(0, inOrder.size() - 1));
        new LvlPlant(api, forwards).awaitLots(3);
        publish(inOrder.subList(inOrder.size() - 1, inOrder.size()));
        publish(reversed);

        String expected = outcome(forwards);
        assertThat(expected).contains("\"hold\"", "\"inconclusive\"", "\"in_control\"");
        assertThat(outcome(backwards)).isEqualTo(expected);
    }

    @Test
    void noEvaluationIsRecordedWhileAnEarlierSampleIsMissing() throws Exception {
        var plant = new LvlPlant(api, Unique.name("gap"));
        List<Event> events = watchedHistory(plant.name());

        publish(events.stream()
                .filter(event -> !Json.text(event).contains(plant.name() + ".1"))
                .toList());
        api.await(plant.line(), json -> json.path("lot_count").asInt() == 2);

        assertThat(plant.record(plant.draftEvaluation()).expect(409).text()).contains("has not arrived yet");
    }

    /** A sound lot with a piece voided long after, a lot with one voided before closing, and a weak lot. */
    private List<Event> watchedHistory(String name) {
        api.put("/production-lines/" + name, Map.of("product", name, "series", List.of(name)))
                .expect(201);
        var lvl = new SimulatedLvl();
        Instant start = Instant.now().plusSeconds(60);
        Qualification qualified = Qualification.of(lvl.qualification(), QualificationSettings.DEFAULTS);
        List<Event> events = new ArrayList<>(List.of(new ProductVersionPublished(
                name,
                1,
                Digest.EMPTY,
                qualified.product(),
                null,
                List.of(),
                qualified.valuesInForce(),
                "test",
                start)));
        List<List<Specimen>> lots = List.of(lvl.lot("A", 0), lvl.lot("B", 0), lvl.lot("C", 0.4));
        for (int place = 1; place <= lots.size(); place++) {
            List<Specimen> pieces = lots.get(place - 1);
            String sample = name + "." + place;
            int voided = place == 2 ? 1 : 0;
            events.add(new SpecimensArchived(sample, name, place, pieces.size(), 0, pieces.subList(0, 2)));
            if (voided > 0) {
                events.add(new SpecimenVoided(sample, name, pieces.get(0).specimenId(), "Early", "test", start));
            }
            events.add(new SpecimensArchived(sample, name, place, pieces.size(), 2, pieces.subList(2, pieces.size())));
            events.add(new SampleClosed(
                    sample,
                    name,
                    place,
                    pieces.size(),
                    Digest.ofSpecimens(pieces),
                    0,
                    voided,
                    start.plusSeconds(place)));
        }
        events.add(new SpecimenVoided(
                name + ".1", name, lots.get(0).get(0).specimenId(), "Late", "test", start.plusSeconds(9)));
        return events;
    }

    private void publish(List<Event> events) throws Exception {
        try (var kafka = new KafkaAccess(system)) {
            for (Event event : events) {
                kafka.publish(event.eventType(), UUID.randomUUID().toString(), Json.bytes(event));
            }
        }
    }

    private String outcome(String name) {
        var plant = new LvlPlant(api, name);
        plant.awaitLots(3);
        Waiting.untilAsserted(() -> assertThat(api.items("/alerts?program=" + name))
                .extracting(alert -> alert.path("type").asText())
                .containsExactlyInAnyOrder("hold_required", "inconclusive", "inputs_voided"));
        List<List<JsonNode>> lots = api.items(plant.line() + "/lots").stream()
                .map(lot -> List.of(lot.get("lot"), lot.get("outcome"), lot.get("points"), lot.get("affected")))
                .toList();
        return (lots + " " + plant.draftEvaluation().path("result")).replace(name, "NAME");
    }
}
