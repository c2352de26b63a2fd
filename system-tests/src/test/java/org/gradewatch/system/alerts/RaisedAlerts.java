package org.gradewatch.system.alerts;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.events.Topic;
import org.gradewatch.system.harness.RunningSystem;

/** Puts made-up alerts on the real topic, as monitoring does, for tests of what happens to them afterwards. */
public final class RaisedAlerts {
    private RaisedAlerts() {}

    public static AlertRaised raise(RunningSystem system, String program) {
        return raise(system, program, "Simulated pine No.2 2x4");
    }

    public static AlertRaised raise(RunningSystem system, String program, String subject) {
        return publish(
                system,
                new AlertRaised(
                        AlertRaised.idFor(
                                AlertType.ACTION_LEVEL_REACHED,
                                program,
                                UUID.randomUUID().toString()),
                        AlertType.ACTION_LEVEL_REACHED,
                        program,
                        null,
                        null,
                        subject,
                        "Action level reached for MOR",
                        "MOR of " + subject + " is 12 % lower than the baseline's.",
                        "D1990 14.2",
                        "Test a second sample.",
                        null,
                        Instant.now()));
    }

    /** Each call uses a new event id. */
    static AlertRaised publish(RunningSystem system, AlertRaised alert) {
        var record = new ProducerRecord<>(Topic.ALERTS.kafkaName(), alert.key(), Json.bytes(alert));
        Map.of(
                        "ce_specversion",
                        "1.0",
                        "ce_id",
                        UUID.randomUUID().toString(),
                        "ce_type",
                        AlertRaised.TYPE.name(),
                        "ce_source",
                        "urn:gradewatch:monitoring",
                        "ce_subject",
                        alert.key(),
                        "ce_time",
                        alert.raisedAt().toString(),
                        "content-type",
                        "application/json")
                .forEach((name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
        Map<String, Object> settings = Map.of("bootstrap.servers", system.kafka(), "enable.idempotence", false);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            producer.send(record);
        }
        system.agency().await("/alerts/" + alert.id(), stored -> true);
        return alert;
    }
}
