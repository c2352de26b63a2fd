package org.gradewatch.platform.outbox;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.gradewatch.events.Topic;
import org.gradewatch.platform.ServiceSettings;

/** Creates the topics that Kafka lacks. Existing ones are left as their operator set them. */
@Singleton
class Topics {
    private final Map<String, Object> connection;
    private final ServiceSettings settings;

    Topics(@Identifier("default-kafka-broker") Map<String, Object> kafka, ServiceSettings settings) {
        this.connection = new HashMap<>(kafka);
        this.connection.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, "15000");
        this.connection.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, "15000");
        this.settings = settings;
    }

    void createMissing() throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(connection)) {
            var existing = admin.listTopics().names().get();
            var missing = Stream.of(Topic.values())
                    .filter(topic -> !existing.contains(topic.kafkaName()))
                    .map(this::described)
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                awaitCreated(creation);
            }
        }
    }

    private static void awaitCreated(KafkaFuture<Void> creation) throws ExecutionException, InterruptedException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private NewTopic described(Topic topic) {
        boolean compacted = topic == Topic.REVOKED_TOKENS;
        // The audit trail is one chain, and one partition keeps each service's changes in their order.
        return new NewTopic(
                        topic.kafkaName(),
                        compacted || topic == Topic.AUDIT ? 1 : settings.topicPartitions(),
                        settings.topicReplicas())
                .configs(Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG,
                        compacted ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE,
                        // No expiry: a consumer that was down for a month must still find its events.
                        TopicConfig.RETENTION_MS_CONFIG,
                        "-1",
                        TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG,
                        String.valueOf(settings.topicReplicas() / 2 + 1)));
    }
}
