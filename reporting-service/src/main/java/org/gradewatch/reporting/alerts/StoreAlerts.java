package org.gradewatch.reporting.alerts;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Locale;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.EventType;
import org.gradewatch.platform.database.AfterCommit;
import org.gradewatch.platform.inbox.EventHandler;

/** Keeps each alert once, however often and under whatever event id it arrives. */
@Startup
@Singleton
class StoreAlerts implements EventHandler<AlertRaised> {
    private final Alerts alerts;
    private final Event<AlertStored> stored;
    private final AfterCommit afterCommit;
    private final MeterRegistry meters;
    private final AnsweredAlerts answered;

    StoreAlerts(
            Alerts alerts,
            Event<AlertStored> stored,
            AfterCommit afterCommit,
            MeterRegistry meters,
            AnsweredAlerts answered) {
        this.answered = answered;
        this.alerts = alerts;
        this.stored = stored;
        this.afterCommit = afterCommit;
        this.meters = meters;
        // A counter that first appears at 1 shows Prometheus no increase.
        Arrays.stream(AlertType.values()).forEach(this::counter);
        Gauge.builder("gradewatch.alerts.unacknowledged", alerts::unacknowledgedCount)
                .description("Alerts that no one has acknowledged")
                .register(meters);
    }

    @Override
    public EventType<AlertRaised> type() {
        return AlertRaised.TYPE;
    }

    @Override
    public void handle(AlertRaised raised) {
        if (alerts.addIfNew(raised)) {
            answered.stored(raised);
            stored.fire(new AlertStored(raised.id(), raised.program(), raised.type()));
            afterCommit.run(() -> counter(raised.type()).increment());
        }
    }

    private Counter counter(AlertType type) {
        return meters.counter("gradewatch.alerts", "type", type.name().toLowerCase(Locale.ROOT));
    }
}
