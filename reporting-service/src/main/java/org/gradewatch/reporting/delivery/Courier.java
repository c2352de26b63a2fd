package org.gradewatch.reporting.delivery;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.gradewatch.reporting.ReportingSettings;
import org.gradewatch.reporting.alerts.Alerts;
import org.gradewatch.reporting.delivery.Leases.Lease;
import org.gradewatch.reporting.delivery.channels.Mail;
import org.gradewatch.reporting.delivery.channels.SendOutcome;
import org.gradewatch.reporting.delivery.channels.Webhooks;
import org.jboss.logging.Logger;

/** Makes one attempt at one delivery, and records what came of it. */
@Singleton
class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);
    /** Standard Webhooks advises 15 to 30 s. */
    private static final Duration WEBHOOK_PATIENCE = Duration.ofSeconds(15);

    private final Alerts alerts;
    private final Leases leases;
    private final Webhooks webhooks;
    private final Mail mail;
    private final DeliveryMeters meters;
    private final ReportingSettings settings;

    Courier(Alerts alerts, Leases leases, Mail mail, DeliveryMeters meters, ReportingSettings settings, Clock clock) {
        this.alerts = alerts;
        this.leases = leases;
        this.mail = mail;
        this.meters = meters;
        this.settings = settings;
        webhooks = new Webhooks(settings.webhookAllowedHosts().orElse(List.of()), WEBHOOK_PATIENCE, clock);
    }

    void attempt(Lease lease) throws InterruptedException {
        Dispatch message = lease.alert() != null
                ? Dispatch.of(alerts.get(lease.alert()))
                : Dispatch.test(
                        lease.subscription(),
                        settings.publicUrl().resolve("/subscriptions/") + lease.subscription(),
                        lease.createdAt());
        SendOutcome outcome = send(lease, message);
        meters.count(lease.destination().channel(), leases.settle(lease, outcome), lease.createdAt());
    }

    private SendOutcome send(Lease lease, Dispatch message) throws InterruptedException {
        try {
            if (lease.destination() instanceof Destination.Webhook webhook) {
                return webhooks.post(webhook.url(), webhook.secret(), lease.messageId(), message.json());
            }
            String address = ((Destination.Email) lease.destination()).address();
            return mail.send(address, lease.messageId() + "." + lease.delivery(), message.subject(), message.text());
        } catch (RuntimeException e) {
            // Counted as an attempt, so that it shows in the log and is not repeated without end.
            LOG.errorf(e, "Delivery %d could not be sent", lease.delivery());
            return SendOutcome.failed("Gradewatch could not send it; the reporting service's log has the cause.");
        }
    }
}
