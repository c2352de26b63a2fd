package org.gradewatch.reporting.delivery;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.api.alerts.DeliveryState;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.reporting.delivery.channels.SendOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Shares deliveries between replicas. A replica leases a delivery while it sends it and keeps renewing the lease, so
 * no transaction waits on a receiver, and the work of a replica that was killed is free again within seconds. Leases
 * run by the database's clock, which all replicas share.
 */
@Singleton
class Leases {
    private static final int LEASE_SECONDS = 10;
    private static final String GONE = "The receiver answered 410 Gone, so nothing more is sent.";

    private final Sql sql;
    private final Disabling disabling;
    private final Clock clock;
    private final AuditTrail trail;

    /** The right to make one attempt. The alert is absent for a test message. */
    record Lease(
            String id,
            long delivery,
            String subscription,
            Destination destination,
            @Nullable String alert,
            String messageId,
            Instant createdAt) {}

    Leases(Sql sql, Disabling disabling, Clock clock, AuditTrail trail) {
        this.trail = trail;
        this.clock = clock;
        this.disabling = disabling;
        this.sql = sql;
    }

    /** The oldest due delivery of each subscription that has none under way. */
    @Transactional
    List<Lease> take() {
        sql.lock("deliveries");
        return sql.list("""
                with next as (
                  select distinct on (d.subscription) d.id, s.webhook_url, s.secret, s.email
                  from delivery d join subscription s on s.name = d.subscription
                  where d.state = 'pending' and greatest(d.next_attempt_at, s.quiet_until) <= ?
                    and not exists (select from delivery busy where busy.subscription = d.subscription
                                    and busy.state = 'pending' and busy.leased_until > now())
                  order by d.subscription, d.id)
                update delivery set lease = gen_random_uuid(), leased_until = clock_timestamp() + ? * interval '1 s'
                from next where delivery.id = next.id and delivery.state = 'pending'
                returning delivery.*, next.webhook_url, next.secret, next.email""", Leases::read, clock.instant(), LEASE_SECONDS);
    }

    void renew(Collection<Lease> leases) {
        for (Lease lease : leases) {
            sql.update(
                    "update delivery set leased_until = now() + ? * interval '1 s' where id = ? and lease = ?",
                    LEASE_SECONDS,
                    lease.delivery(),
                    lease.id());
        }
    }

    /** Logs the attempt, ends the lease and answers the delivery's new state. */
    @Transactional
    DeliveryState settle(Lease lease, SendOutcome outcome) {
        // The subscription is locked before the delivery, as everywhere, so that no two transactions deadlock.
        boolean sameReceiver = sql.first(
                        "select * from subscription where name = ? for update", Destination::in, lease.subscription())
                .filter(lease.destination()::equals)
                .isPresent();
        boolean gone = sameReceiver && outcome.receiverIsGone();
        int attempts = log(lease, outcome);
        Optional<Duration> wait =
                outcome.delivered() || gone || lease.alert() == null ? Optional.empty() : Backoff.after(attempts);
        DeliveryState state = outcome.delivered()
                ? DeliveryState.DELIVERED
                : wait.isPresent() ? DeliveryState.PENDING : DeliveryState.FAILED;
        // A success is recorded even if the lease has lapsed; a failure is then the new holder's to deal with.
        int settled = sql.update(
                """
                update delivery set state = ?, next_attempt_at = ?, lease = null,
                  leased_until = '-infinity'
                where id = ? and (? or (state = 'pending' and lease = ?))""",
                state,
                clock.instant().plus(sameReceiver ? wait.orElse(Duration.ZERO) : Duration.ZERO),
                lease.delivery(),
                outcome.delivered(),
                lease.id());
        if (settled > 0 && state != DeliveryState.PENDING) {
            trail.record(
                    AuditTrail.SYSTEM,
                    Change.of(
                                    outcome.delivered() ? "delivery.delivered" : "delivery.failed",
                                    "subscriptions",
                                    lease.subscription())
                            .to(Map.of("delivery", lease.delivery(), "attempts", attempts)));
        }
        if (gone) {
            disabling.one(lease.subscription(), GONE);
        } else if (sameReceiver && !outcome.retryAfter().isZero()) {
            sql.update(
                    "update subscription set quiet_until = ? where name = ?",
                    clock.instant().plus(Backoff.honoured(outcome.retryAfter())),
                    lease.subscription());
        }
        return state;
    }

    private int log(Lease lease, SendOutcome outcome) {
        sql.update(
                "insert into delivery_attempt (delivery, destination, delivered, status, detail) values (?, ?, ?, ?, ?)",
                lease.delivery(),
                lease.destination().shown(),
                outcome.delivered(),
                outcome.status(),
                outcome.detail());
        return (int) sql.number("select count(*) from delivery_attempt where delivery = ?", lease.delivery());
    }

    private static Lease read(Row row) {
        return new Lease(
                row.text("lease"),
                row.bigint("id"),
                row.text("subscription"),
                Destination.in(row),
                row.textOrNull("alert"),
                row.text("message_id"),
                row.instant("created_at"));
    }
}
