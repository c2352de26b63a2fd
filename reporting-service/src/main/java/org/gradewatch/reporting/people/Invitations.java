package org.gradewatch.reporting.people;

import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.gradewatch.api.people.OneTimeLink;
import org.gradewatch.api.people.User;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.delivery.channels.Mail;
import org.gradewatch.reporting.delivery.channels.SendOutcome;
import org.gradewatch.reporting.people.OneTimeLinks.LinkPurpose;
import org.gradewatch.reporting.tokens.HolderNames;
import org.gradewatch.reports.templates.Formats;
import org.jboss.logging.Logger;

/** Gets a person the link that sets their password: by mail where that works, and else through the admin. */
@Singleton
class Invitations {
    private static final Logger LOG = Logger.getLogger(Invitations.class);

    private final PersonRows rows;
    private final OneTimeLinks links;
    private final HolderNames names;
    private final Mail mail;
    private final AuditTrail trail;
    private final Vertx vertx;

    record Made(Person person, OneTimeLink link, boolean toMail) {}

    Invitations(PersonRows rows, OneTimeLinks links, HolderNames names, Mail mail, AuditTrail trail, Vertx vertx) {
        this.rows = rows;
        this.links = links;
        this.names = names;
        this.mail = mail;
        this.trail = trail;
        this.vertx = vertx;
    }

    /** Earlier links stop working. The present password works until the link is used. */
    User send(String name, boolean show) {
        Made made = replaceLink(name, show);
        Person person = made.person();
        if (!made.toMail()) {
            return person.shown(made.link(), false, null);
        }
        SendOutcome outcome = mail(made);
        if (!outcome.delivered()) {
            trail.record(Change.of("user.link_shown", "users", person.name()).because("It could not be mailed."));
        }
        return person.shown(made.link(), outcome.delivered(), outcome.delivered() ? null : outcome.detail());
    }

    /** For anyone who asks. It returns at once, so that the time taken tells nothing of the name. */
    void mailIfKnown(String name) {
        vertx.executeBlocking(() -> addLink(name).map(this::mail), false)
                .onSuccess(sent -> sent.filter(outcome -> !outcome.delivered())
                        .ifPresent(outcome -> LOG.warnf("A link for a password was not sent. %s", outcome.detail())))
                .onFailure(failure -> LOG.warn("A link for a password was not made", failure));
    }

    @Transactional
    Made replaceLink(String name, boolean show) {
        names.lock();
        Person person = rows.get(name);
        if (person.singleSignOn()) {
            throw Problem.conflict(person.name() + " comes through single sign-on, and has no password here.");
        }
        if (person.disabled()) {
            throw Problem.conflict(person.name() + " is disabled. Enable them first.");
        }
        links.withdrawAllOf(person.name());
        Made made = make(person, !show && person.email() != null && mail.isSetUp());
        trail.record(changeOf(made));
        return made;
    }

    /** A stranger may have asked, so the person's other links go on working. */
    @Transactional
    Optional<Made> addLink(String name) {
        names.lock();
        Optional<Made> made = rows.find(name)
                .filter(person -> person.email() != null && !person.disabled() && !person.singleSignOn())
                .map(person -> make(person, true));
        made.ifPresent(one -> trail.record(AuditTrail.SYSTEM, changeOf(one).because("Asked for on the sign-in page.")));
        return made;
    }

    private Made make(Person person, boolean toMail) {
        LinkPurpose purpose = person.passwordHash() == null ? LinkPurpose.INVITATION : LinkPurpose.RESET;
        return new Made(person, links.make(purpose, person.name(), null), toMail);
    }

    /** Whoever is shown a link could use it, so the trail tells which way it went. */
    private static Change changeOf(Made made) {
        return Change.of(
                        made.toMail() ? "user.link_mailed" : "user.link_shown",
                        "users",
                        made.person().name())
                .to(Map.of("expires_at", made.link().expiresAt()));
    }

    private SendOutcome mail(Made made) {
        Person person = made.person();
        String subject =
                person.passwordHash() == null ? "You are invited to Gradewatch" : "Set a new password for Gradewatch";
        String text = String.join(
                "\n\n",
                "Your name for signing in at " + links.site() + " is: " + person.name(),
                "Choose your password here. The link works once, until "
                        + Formats.time(made.link().expiresAt()) + ".",
                made.link().link(),
                "If you did not expect this message, ignore it: nothing changes until the link is used.\n");
        try {
            return mail.send(
                    Objects.requireNonNull(person.email()), UUID.randomUUID().toString(), subject, text);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return SendOutcome.failed("The service was stopping.");
        }
    }
}
