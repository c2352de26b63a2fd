package org.gradewatch.reporting.delivery;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.gradewatch.api.alerts.Delivery;
import org.gradewatch.events.AlertType;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.alerts.AlertStored;
import org.jspecify.annotations.Nullable;

/**
 * Adds deliveries, and takes them back. A subscription's row is locked while a delivery is added to it, so that none
 * is left waiting for a subscription that has just gone.
 */
@Singleton
class DeliveryQueue {
    private final Sql sql;
    private final Event<Due> due;
    private final Clock clock;
    private final Ownership ownership;
    private final AuditTrail trail;

    /** Some delivery can be tried now. */
    record Due() {}

    DeliveryQueue(Sql sql, Event<Due> due, Clock clock, AuditTrail trail, Ownership ownership) {
        this.ownership = ownership;
        this.trail = trail;
        this.clock = clock;
        this.sql = sql;
        this.due = due;
    }

    /** In the transaction that stores the alert: either both are kept, or neither. */
    void addFor(@Observes AlertStored alert) {
        Instant now = clock.instant();
        sql.update("""
                insert into delivery (subscription, owner, alert, message_id, created_at, next_attempt_at)
                select name, owner, ?, ?, ?, ? from subscription
                where disabled_reason is null
                  and case when ? then sign_offs else programs = '{}' or ?::text = any (programs) end
                order by name for share""", alert.id(), alert.id(), now, now, alert.type() == AlertType.SIGN_OFF_REQUIRED, alert.program());
        due.fire(new Due());
    }

    @Transactional
    long addTest(String subscription) {
        trail.record(Change.of("subscription.tested", "subscriptions", subscription));
        return add(subscription, null);
    }

    /** Answers the id of the delivery that carries the message. */
    @Transactional
    long resend(Delivery delivery) {
        trail.record(Change.of("delivery.resent", "subscriptions", delivery.subscription())
                .to(Map.of("delivery", delivery.id())));
        sql.update("update subscription set quiet_until = '-infinity' where name = ?", delivery.subscription());
        if (sql.update(
                        "update delivery set next_attempt_at = ? where id = ? and state = 'pending'",
                        clock.instant(),
                        delivery.id())
                == 0) {
            return add(delivery.subscription(), delivery.alert());
        }
        due.fire(new Due());
        return delivery.id();
    }

    void hurryPending(String subscription) {
        sql.update(
                "update delivery set next_attempt_at = ? where subscription = ? and state = 'pending'",
                clock.instant(),
                subscription);
        due.fire(new Due());
    }

    void cancelPending(String subscription) {
        sql.update(
                "update delivery set state = 'cancelled' where subscription = ? and state = 'pending'", subscription);
    }

    private long add(String subscription, @Nullable String alert) {
        boolean enabled = sql.first(
                        "select disabled_reason is null as enabled from subscription where name = ? and "
                                + Ownership.SEEN + " for share",
                        row -> row.bool("enabled"),
                        subscription,
                        ownership.limit())
                .orElseThrow(() -> Subscriptions.missing(subscription));
        if (!enabled) {
            throw Problem.conflict("The subscription " + subscription + " is disabled. Save it again to enable it.");
        }
        due.fire(new Due());
        Instant now = clock.instant();
        return sql.number("""
                insert into delivery (subscription, owner, alert, message_id, created_at, next_attempt_at)
                select name, owner, ?, ?, ?, ? from subscription where name = ? returning id""", alert, alert != null ? alert : "test-" + UUID.randomUUID(), now, now, subscription);
    }
}
