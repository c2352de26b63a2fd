package org.gradewatch.reporting.delivery;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Subscription;
import org.gradewatch.api.alerts.SubscriptionRequest;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.reporting.delivery.channels.Mail;
import org.gradewatch.reporting.delivery.channels.WebhookSecret;
import org.jspecify.annotations.Nullable;

/** The stored subscriptions, as the current caller may see and change them. */
@Singleton
public class Subscriptions {
    private static final String SELECT = """
            select s.*, to_json(s.programs) as program_list,
              (select case when not a.delivered then a.detail end
               from delivery_attempt a join delivery d on d.id = a.delivery
               where d.subscription = s.name and a.at >= s.updated_at order by a.id desc limit 1) as last_failure
            from subscription s
            """;

    private final Sql sql;
    private final DeliveryQueue queue;
    private final Mail mail;
    private final Caller caller;
    private final Ownership ownership;
    private final Precondition precondition;
    private final AuditTrail trail;

    Subscriptions(
            Sql sql,
            DeliveryQueue queue,
            Mail mail,
            Caller caller,
            Precondition precondition,
            AuditTrail trail,
            Ownership ownership) {
        this.ownership = ownership;
        this.trail = trail;
        this.precondition = precondition;
        this.sql = sql;
        this.queue = queue;
        this.mail = mail;
        this.caller = caller;
    }

    Subscription get(String name) {
        return find(name).orElseThrow(() -> missing(name));
    }

    Optional<Subscription> find(String name) {
        return sql.first(SELECT + "where name = ? and " + Ownership.SEEN, this::read, name, ownership.limit());
    }

    public Page<Subscription> list(ListQuery query) {
        // A webhook's URL may hold a secret, which a search would give away.
        return Listing.byName(SELECT, "name")
                .where("owner = ?", ownership.limit())
                .searching("email", "program_list")
                .sortable("name", "name")
                .page(sql, query, this::read);
    }

    @Transactional
    Subscription put(String name, SubscriptionRequest request) {
        if (lockUnchanged(Names.require("subscription", name)).isEmpty()
                && sql.number("select count(*) from subscription where name = ?", name) > 0) {
            throw Problem.conflict("The name " + name + " is taken. Choose another.")
                    .with("field", "subscription");
        }
        String url = request.webhookUrl();
        String email = request.email();
        List<String> programs = Objects.requireNonNullElse(request.programs(), List.<String>of()).stream()
                .map(program -> Names.require("program", program))
                .distinct()
                .toList();
        boolean signOffs = Boolean.TRUE.equals(request.signOffs());
        if (url != null && email == null) {
            return putWebhook(name, Destination.Webhook.parse(url), programs, signOffs);
        }
        if (email != null && url == null) {
            return put(name, null, null, Destination.Email.parse(email).address(), programs, signOffs);
        }
        throw Problem.invalid("webhook_url", "Give either a webhook's URL or an e-mail address, and not both.");
    }

    private Optional<Subscription> lockUnchanged(String name) {
        sql.lock("subscription " + name);
        Optional<Subscription> current = find(name);
        precondition.check("The subscription " + name, current.orElse(null));
        return current;
    }

    /** The secret is kept while the URL stays the same; another receiver gets another secret. */
    private Subscription putWebhook(String name, URI url, List<String> programs, boolean signOffs) {
        Optional<String> kept = sql.first(
                "select secret from subscription where name = ? and webhook_url = ?",
                row -> row.text("secret"),
                name,
                url.toString());
        String secret = kept.orElseGet(() -> WebhookSecret.generate().text());
        Subscription saved = put(name, url.toString(), secret, null, programs, signOffs);
        return kept.isPresent() ? saved : saved.withSecret(secret);
    }

    @Transactional
    Subscription replaceSecret(String name) {
        String secret = WebhookSecret.generate().text();
        sql.lock("subscription " + name);
        Subscription subscription = get(name);
        int changed = sql.update("update subscription set secret = ? where name = ? and email is null", secret, name);
        if (changed == 0) {
            throw Problem.conflict(name + " is sent by e-mail, which has no secret.");
        }
        trail.record(Change.of("subscription.secret_replaced", "subscriptions", name));
        return subscription.withSecret(secret);
    }

    @Transactional
    void delete(String name) {
        lockUnchanged(name);
        trail.record(SubscriptionEntry.deleted(get(name)));
        sql.update("delete from subscription where name = ?", name);
        queue.cancelPending(name);
    }

    static Problem missing(String name) {
        return Problem.notFound("There is no subscription named " + name + ".");
    }

    // Saving is how a user says that the receiver is mended, so it is enabled and tried again at once.
    private Subscription put(
            String name,
            @Nullable String url,
            @Nullable String secret,
            @Nullable String email,
            List<String> programs,
            boolean signOffs) {
        Subscription before = find(name).orElse(null);
        sql.update(
                """
                insert into subscription (name, webhook_url, secret, email, programs, updated_by, owner, sign_offs)
                values (?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (name) do update set webhook_url = excluded.webhook_url, secret = excluded.secret,
                  email = excluded.email, programs = excluded.programs, updated_by = excluded.updated_by,
                  sign_offs = excluded.sign_offs, updated_at = now(), disabled_reason = null, quiet_until = '-infinity'""", name, url, secret, email, programs.toArray(String[]::new), caller.name(), caller.name(), signOffs);
        queue.hurryPending(name);
        Subscription saved = get(name);
        trail.record(SubscriptionEntry.saved(before, saved));
        return saved;
    }

    private Subscription read(Row row) {
        String url = row.textOrNull("webhook_url");
        String disabled = row.textOrNull("disabled_reason");
        String failure = url == null && !mail.isSetUp() ? Mail.NO_SERVER : row.textOrNull("last_failure");
        return new Subscription(
                row.text("name"),
                url,
                row.textOrNull("email"),
                List.of(row.json("program_list", String[].class)),
                disabled == null,
                disabled != null ? disabled : failure,
                row.text("updated_by"),
                row.instant("updated_at"),
                null,
                row.bool("sign_offs"));
    }
}
