package org.gradewatch.reporting.delivery;

import jakarta.inject.Singleton;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;

/** Stops subscriptions until someone saves them again, in the caller's transaction. */
@Singleton
public class Disabling {
    private final Sql sql;
    private final DeliveryQueue queue;
    private final AuditTrail trail;

    Disabling(Sql sql, DeliveryQueue queue, AuditTrail trail) {
        this.sql = sql;
        this.queue = queue;
        this.trail = trail;
    }

    /** They are kept, since one may be the whole agency's address. */
    public void allOf(String owner) {
        sql.list(
                        "select name from subscription where lower(owner) = lower(?) and disabled_reason is null order by name",
                        row -> row.text("name"),
                        owner)
                .forEach(name -> one(name, "It was stopped when its maker, " + owner + ", lost access to alerts."));
    }

    void one(String subscription, String cause) {
        String reason = cause + " Save the subscription again to enable it.";
        trail.record(
                AuditTrail.SYSTEM,
                Change.of("subscription.disabled", "subscriptions", subscription)
                        .because(reason));
        sql.update("update subscription set disabled_reason = ? where name = ?", reason, subscription);
        queue.cancelPending(subscription);
    }
}
