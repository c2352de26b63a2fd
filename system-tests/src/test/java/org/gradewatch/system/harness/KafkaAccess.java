package org.gradewatch.system.harness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Topic;
import org.gradewatch.harness.EventTopics;

/** A system's Kafka, reached around the services. */
public final class KafkaAccess implements AutoCloseable {
    private final String servers;
    private final Admin admin;

    public KafkaAccess(RunningSystem system) {
        servers = system.kafka();
        admin = Admin.create(Map.of("bootstrap.servers", servers, "request.timeout.ms", 5000));
    }

    /** Publishes any bytes under the headers of a real event. */
    public void publish(EventType<?> type, String id, byte[] data) {
        try (var events = new EventTopics(servers)) {
            events.publish(type, id, id, data);
        }
    }

    /** The instance names in a service's consumer group. */
    public List<String> members(StackService service) throws ExecutionException, InterruptedException {
        String group = groupOf(service);
        return admin.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                .map(member -> member.groupInstanceId().orElse(member.consumerId()))
                .toList();
    }

    public long recordCount(Topic topic) throws ExecutionException, InterruptedException {
        return ends(topic).values().stream().mapToLong(Long::longValue).sum();
    }

    public boolean hasConsumed(StackService service, Topic topic) throws ExecutionException, InterruptedException {
        var committed = admin.listConsumerGroupOffsets(groupOf(service))
                .partitionsToOffsetAndMetadata()
                .get();
        return ends(topic).entrySet().stream()
                .allMatch(end -> end.getValue() == 0
                        || (committed.get(end.getKey()) != null
                                && committed.get(end.getKey()).offset() >= end.getValue()));
    }

    private Map<TopicPartition, Long> ends(Topic topic) throws ExecutionException, InterruptedException {
        String name = topic.kafkaName();
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        admin.describeTopics(List.of(name))
                .allTopicNames()
                .get()
                .get(name)
                .partitions()
                .forEach(partition -> latest.put(new TopicPartition(name, partition.partition()), OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        admin.listOffsets(latest).all().get().forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    private static String groupOf(StackService service) {
        return "gradewatch-" + service.id();
    }

    @Override
    public void close() {
        admin.close();
    }
}
