package org.gradewatch.reporting.people;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.delivery.Disabling;
import org.gradewatch.reporting.sessions.Sessions;
import org.gradewatch.reporting.tokens.HolderNames;
import org.gradewatch.tokens.Roles;

/** Lets in a person for whom an identity provider vouches. They are listed with the others, and can be disabled. */
@Singleton
public class ProviderSignIn {
    private static final String WAY = "single sign-on";

    private final PersonRows rows;
    private final HolderNames names;
    private final Sessions sessions;
    private final Disabling subscriptions;
    private final AuditTrail trail;
    private final Clock clock;

    ProviderSignIn(
            PersonRows rows,
            HolderNames names,
            Sessions sessions,
            Disabling subscriptions,
            AuditTrail trail,
            Clock clock) {
        this.rows = rows;
        this.names = names;
        this.sessions = sessions;
        this.subscriptions = subscriptions;
        this.trail = trail;
        this.clock = clock;
    }

    /**
     * Opens a session, sets its cookie and records the sign-in. It blocks. The caller records a refusal.
     *
     * @throws Problem if the person is disabled or has no role with pages, or the name is an account's or a token's
     */
    @Transactional
    public void open(RoutingContext request, String name, List<String> roles, List<String> mills) {
        HolderNames.requireReadable(name);
        boolean isMill = roles.contains(Roles.MILL);
        List<String> held = isMill
                ? List.of(Roles.MILL)
                : Roles.OF_PEOPLE.stream().filter(roles::contains).toList();
        List<String> own = isMill ? mills.stream().distinct().toList() : List.of();
        if (held.isEmpty() || (isMill && own.isEmpty())) {
            throw Problem.forbidden("Your organisation has given you no " + (isMill ? "mill" : "role")
                    + " in Gradewatch. Ask your administrator.");
        }
        names.lock();
        Optional<Person> known = rows.find(name);
        if (known.filter(person -> !person.singleSignOn()).isPresent()) {
            throw Problem.conflict(name + " has an account with a password here. Sign in with that.");
        }
        if (known.filter(Person::disabled).isPresent()) {
            throw Problem.forbidden("Your account is disabled. Ask your administrator.");
        }
        if (known.isEmpty()) {
            names.requireNoToken(name);
        }
        Person person = known.orElseGet(() -> Person.created(name, true, name, clock.instant()))
                .with(held, own, null, false);
        rows.save(person);
        if (!known.equals(Optional.of(person))) {
            trail.record(
                    person.name(), person.changedFrom(known.orElse(null)).because("As the identity provider says."));
        }
        if (person.losesAlerts(known.orElse(null))) {
            subscriptions.allOf(person.name());
        }
        rows.noteSignIn(person.name());
        sessions.openFor(request, person.name(), WAY);
    }
}
