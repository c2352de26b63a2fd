package org.gradewatch.reporting.delivery;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.gradewatch.api.alerts.DeliveryState;
import org.gradewatch.platform.database.Sql;

/** The meters of deliveries. The gauges read the database, so every replica gives the same figure. */
@Singleton
class DeliveryMeters {
    private static final Duration[] DELAY_BUCKETS = LongStream.of(50, 100, 250, 500, 1000, 5000, 60_000, 3_600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry meters;
    private final Clock clock;

    DeliveryMeters(MeterRegistry meters, Sql sql, Clock clock) {
        this.clock = clock;
        this.meters = meters;
        gauge(
                "gradewatch.deliveries.pending",
                "Deliveries that wait to be sent or tried again",
                () -> sql.number("select count(*) from delivery where state = 'pending'"));
        gauge(
                "gradewatch.deliveries.oldest.pending.seconds",
                "How long the oldest of them has waited",
                () -> sql.number(
                        "select coalesce(extract(epoch from ?::timestamptz - min(created_at)), 0)::bigint from delivery where state = 'pending'",
                        clock.instant()));
        gauge(
                "gradewatch.subscriptions.disabled",
                "Subscriptions whose receiver answered 410",
                () -> sql.number("select count(*) from subscription where disabled_reason is not null"));
        // A counter that first appears at 1 shows Prometheus no increase.
        for (String channel : List.of(Destination.Webhook.CHANNEL, Destination.Email.CHANNEL)) {
            delay(channel);
            List.of(DeliveryState.DELIVERED, DeliveryState.PENDING, DeliveryState.FAILED)
                    .forEach(state -> attempts(channel, state));
        }
    }

    void count(String channel, DeliveryState afterAttempt, Instant queuedAt) {
        attempts(channel, afterAttempt).increment();
        if (afterAttempt == DeliveryState.DELIVERED) {
            delay(channel).record(Duration.between(queuedAt, clock.instant()));
        }
    }

    private Counter attempts(String channel, DeliveryState state) {
        String outcome =
                state == DeliveryState.PENDING ? "retrying" : state.name().toLowerCase(Locale.ROOT);
        return meters.counter("gradewatch.delivery.attempts", "channel", channel, "outcome", outcome);
    }

    private Timer delay(String channel) {
        return Timer.builder("gradewatch.delivery.delay")
                .description("From queueing a delivery to its receiver taking it")
                .tag("channel", channel)
                .serviceLevelObjectives(DELAY_BUCKETS)
                .register(meters);
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(meters);
    }
}
