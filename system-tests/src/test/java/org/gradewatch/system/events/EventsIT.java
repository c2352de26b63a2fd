package org.gradewatch.system.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.gradewatch.events.Json;
import org.gradewatch.events.Topic;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Approvals;
import org.gradewatch.system.composite.LvlPlant;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.junit.jupiter.api.Test;

@SystemTest
class EventsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api engineer = system.engineer();
    private final Map<String, AsyncApi.Message> described = AsyncApi.messages();

    @Test
    void realEventsOfEveryTypeAreAsDescribed() {
        String name = Unique.name("events");
        List<ConsumerRecord<String, String>> ours = new ArrayList<>();
        try (KafkaConsumer<String, String> kafka = listeningFromNow()) {
            causeEventsOfLumber(name);
            String tokenId = revokeAToken(name);
            system.admin()
                    .put("/users/sso:" + name, Map.of("roles", List.of("agency"), "disabled", true))
                    .expect(200);

            Waiting.untilAsserted(() -> {
                for (ConsumerRecord<String, String> event : kafka.poll(Duration.ofMillis(200))) {
                    if (tokenId.equals(event.key())
                            || String.valueOf(event.key()).matches("([a-z-]+/|sso:)?" + name + ".*")) {
                        ours.add(event);
                    }
                }
                assertThat(ours.stream()
                                .map(event -> headersOf(event).get("ce_type"))
                                .distinct())
                        .hasSameElementsAs(described.keySet());
            });
        }
        ours.forEach(this::assertAsDescribed);
    }

    private void assertAsDescribed(ConsumerRecord<String, String> event) {
        Map<String, String> headers = headersOf(event);
        String type = headers.get("ce_type");
        AsyncApi.Message message = described.get(type);

        assertThat(event.topic()).as(type).isEqualTo(message.topic());
        assertThat(headers).containsEntry("ce_subject", event.key());
        assertThat(AsyncApi.faults(message.headers(), Json.tree(headers)))
                .as(type)
                .isEmpty();
        assertThat(AsyncApi.faults(message.payload(), Json.read(event.value(), JsonNode.class)))
                .as(type)
                .isEmpty();
    }

    private void causeEventsOfLumber(String name) {
        WatchedSeries watched = WatchedSeries.setUp(engineer, name);
        Approvals.signOff(system.admin(), "/studies/" + name + "/versions/1").expect(201);
        engineer.post(watched.intake(), WatchedSeries.weak(2)).expect(200);
        String specimens = "/samples/" + watched.sample(1) + "/specimens";
        String id = engineer.items(specimens).get(0).path("specimen_id").asText();
        engineer.post(specimens + "/" + id + "/void", Map.of("reason", "Slipped"))
                .expect(200);
        engineer.post(specimens + "/" + id + "/restore", Map.of("reason", "It did not"))
                .expect(200);
        engineer.post(
                        specimens + "/" + id + "/replace",
                        Map.of("reason", "Mistyped", "changes", Map.of("mor_psi", "4000")))
                .expect(200, 201);

        engineer.post("/samples/" + name + "-old/specimens", WatchedSeries.weak(3))
                .expect(200);
        engineer.post("/programs/" + name + "/past-samples", Map.of("sample", name + "-old", "tested_on", "2001-06-01"))
                .expect(200);

        engineer.delete("/series/" + name + "?reason=Unwanted").expect(409);
        LvlPlant plant = LvlPlant.running(engineer, name + "-lvl");
        plant.produce(1, new double[11]);
        plant.record(plant.draftEvaluation()).expect(201);
    }

    private String revokeAToken(String sample) {
        String id = engineer.post("/tokens", Map.of("name", "Rig", "role", "rig", "samples", List.of(sample)))
                .expect(201)
                .json()
                .get("id")
                .asText();
        engineer.post("/tokens/" + id + "/revoke").expect(200);
        return id;
    }

    private KafkaConsumer<String, String> listeningFromNow() {
        var kafka = new KafkaConsumer<>(
                Map.<String, Object>of("bootstrap.servers", system.kafka(), "allow.auto.create.topics", false),
                new StringDeserializer(),
                new StringDeserializer());
        List<String> topics = Stream.of(Topic.values()).map(Topic::kafkaName).toList();
        Waiting.until("the topics exist", () -> kafka.listTopics().keySet().containsAll(topics));
        kafka.assign(topics.stream()
                .flatMap(topic -> kafka.partitionsFor(topic).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        kafka.endOffsets(kafka.assignment()).forEach(kafka::seek);
        return kafka;
    }

    private static Map<String, String> headersOf(ConsumerRecord<?, ?> event) {
        Map<String, String> headers = new HashMap<>();
        event.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
        return headers;
    }
}
