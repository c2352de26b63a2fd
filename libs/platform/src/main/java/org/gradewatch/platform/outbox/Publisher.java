package org.gradewatch.platform.outbox;

import io.smallrye.reactive.messaging.ce.OutgoingCloudEventMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.gradewatch.platform.ServiceSettings;

/** Sends stored events to Kafka as CloudEvents in binary mode. It is made on first use, when its channel exists. */
@ApplicationScoped
class Publisher {
    private final Emitter<byte[]> kafka;
    private final URI source;

    // The relay bounds what is in flight.
    Publisher(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> kafka,
            ServiceSettings settings) {
        this.kafka = kafka;
        this.source = URI.create("urn:gradewatch:" + settings.service());
    }

    /** Completes when Kafka has answered for every event, and fails if it refused any. */
    CompletableFuture<Void> publish(List<StoredEvent> events) {
        return CompletableFuture.allOf(events.stream().map(this::publish).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<?> publish(StoredEvent event) {
        var confirmed = new CompletableFuture<Boolean>();
        kafka.send(Message.of(event.json().get())
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(event.topic())
                        .withKey(event.key())
                        .build())
                .addMetadata(OutgoingCloudEventMetadata.builder()
                        .withId(event.id())
                        .withSource(source)
                        .withType(event.type())
                        .withSubject(event.key())
                        .withTimestamp(event.time().atZone(ZoneOffset.UTC))
                        .withDataContentType("application/json")
                        .build())
                .withAck(() -> {
                    confirmed.complete(true);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(failure -> {
                    confirmed.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return confirmed;
    }
}
