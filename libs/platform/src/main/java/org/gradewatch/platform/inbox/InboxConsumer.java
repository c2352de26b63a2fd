package org.gradewatch.platform.inbox;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.gradewatch.platform.database.Failures;
import org.jboss.logging.Logger;

/** Reads Kafka. An outage is waited out; an event that cannot be applied is parked, so that it holds up no other. */
@ApplicationScoped
public class InboxConsumer {
    private static final Logger LOG = Logger.getLogger(InboxConsumer.class);
    private static final int TRIES_BEFORE_PARKING = 3;
    private static final long PAUSE_MS = 500;

    private final Inbox inbox;
    private final ParkedEvents parked;
    private final Timer lag;
    private final Clock clock;
    private volatile boolean stopping;

    InboxConsumer(Inbox inbox, ParkedEvents parked, MeterRegistry meters, Clock clock) {
        this.clock = clock;
        this.inbox = inbox;
        this.parked = parked;
        this.lag = Timer.builder("gradewatch.inbox.lag")
                .description("From an event's entry into Kafka until this service has applied it")
                .register(meters);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    /** Offsets are committed when this returns. It throws only at shutdown, which leaves them uncommitted. */
    @Incoming("inbox")
    @Blocking
    public void consume(ConsumerRecords<String, byte[]> records) throws InterruptedException {
        List<Envelope> batch = new ArrayList<>();
        records.forEach(record -> batch.add(Envelope.of(record)));
        if (throughOutages(() -> inbox.apply(batch)).isPresent()) {
            for (Envelope envelope : batch) {
                applyOrPark(envelope);
            }
        }
        long now = clock.millis();
        for (ConsumerRecord<String, byte[]> record : records) {
            lag.record(Duration.ofMillis(now - record.timestamp()));
        }
    }

    private void applyOrPark(Envelope envelope) throws InterruptedException {
        for (int tries = 1; ; tries++) {
            Optional<RuntimeException> failure = throughOutages(() -> inbox.apply(List.of(envelope)));
            if (failure.isEmpty()) {
                return;
            }
            if (tries >= TRIES_BEFORE_PARKING
                    && throughOutages(() -> parked.park(envelope, failure.get()))
                            .isEmpty()) {
                LOG.errorf(failure.get(), "Parked the event at offset %d of %s", envelope.offset(), envelope.topic());
                return;
            }
            Thread.sleep(Math.min(tries * 50L, PAUSE_MS));
        }
    }

    /** Repeats the work while the database is at fault, and answers with any other failure. */
    private Optional<RuntimeException> throughOutages(Runnable work) throws InterruptedException {
        for (boolean first = true; !stopping; first = false) {
            try {
                work.run();
                return Optional.empty();
            } catch (RuntimeException e) {
                if (!Failures.isPassing(e)) {
                    return Optional.of(e);
                }
                if (first) {
                    LOG.warnf("Events wait for the database: %s", e);
                } else {
                    Thread.sleep(PAUSE_MS);
                }
            }
        }
        throw new InterruptedException("the service is stopping");
    }
}
