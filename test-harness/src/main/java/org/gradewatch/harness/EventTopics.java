package org.gradewatch.harness;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.gradewatch.events.Event;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.Topic;

/** Publishes events as another service would, and reads what is on the topics. */
public final class EventTopics implements AutoCloseable {
    private final Map<String, Object> settings;
    private final KafkaProducer<String, byte[]> producer;
    private final Map<Topic, KafkaConsumer<String, byte[]>> readers = new EnumMap<>(Topic.class);
    private final List<ConsumerRecord<String, byte[]>> seen = new ArrayList<>();

    public EventTopics(String bootstrapServers) {
        settings = Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "enable.idempotence",
                false,
                "linger.ms",
                0,
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                100);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** Under a new event id. */
    public void publish(Event event) {
        publish(event.eventType(), UUID.randomUUID().toString(), event.key(), Json.bytes(event));
    }

    /** Any bytes under the headers of a real event. It returns once Kafka has them. */
    public void publish(EventType<?> type, String id, String key, byte[] data) {
        var record = new ProducerRecord<>(type.topic().kafkaName(), key, data);
        Map.ofEntries(
                        Map.entry("ce_specversion", "1.0"),
                        Map.entry("ce_id", id),
                        Map.entry("ce_type", type.name()),
                        Map.entry("ce_source", "urn:gradewatch:monitoring"),
                        Map.entry("ce_subject", key),
                        Map.entry("ce_time", Instant.now().toString()),
                        Map.entry("content-type", "application/json"))
                .forEach((name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
        try {
            producer.send(record).get();
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError("Kafka did not take " + type.name(), e);
        }
    }

    /** Every event of this type and key that Kafka holds by now, oldest first. One sent again under its id counts once. */
    public <T extends Event> List<T> read(EventType<T> type, String key) {
        return read(type).stream().filter(event -> event.key().equals(key)).toList();
    }

    public <T extends Event> List<T> read(EventType<T> type) {
        Set<String> ids = new HashSet<>();
        return records(type).stream()
                .filter(record -> ids.add(header(record, "ce_id")))
                .map(record -> Json.read(record.value(), type.data()))
                .toList();
    }

    /** As they lie on the topic, repeats included. */
    public synchronized List<ConsumerRecord<String, byte[]>> records(EventType<?> type) {
        KafkaConsumer<String, byte[]> reader = readers.computeIfAbsent(type.topic(), this::readerOf);
        Map<TopicPartition, Long> ends = reader.endOffsets(reader.assignment());
        while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
            reader.poll(Duration.ofMillis(100)).forEach(seen::add);
        }
        return seen.stream()
                .filter(record -> header(record, "ce_type").equals(type.name()))
                .toList();
    }

    public static String header(ConsumerRecord<?, ?> record, String name) {
        return new String(record.headers().lastHeader(name).value(), StandardCharsets.UTF_8);
    }

    private KafkaConsumer<String, byte[]> readerOf(Topic topic) {
        var reader = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        reader.assign(producer.partitionsFor(topic.kafkaName()).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        return reader;
    }

    @Override
    public synchronized void close() {
        producer.close();
        readers.values().forEach(KafkaConsumer::close);
    }
}
