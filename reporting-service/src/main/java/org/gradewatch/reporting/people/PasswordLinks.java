package org.gradewatch.reporting.people;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.api.people.OneTimeLink;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.people.OneTimeLinks.LinkPurpose;
import org.gradewatch.reporting.people.OneTimeLinks.StoredLink;
import org.gradewatch.reporting.sessions.Sessions;
import org.gradewatch.reporting.tokens.HolderNames;
import org.gradewatch.tokens.Roles;

/** Sets a password by a one-time link, which may also make the first admin. */
@Singleton
class PasswordLinks {
    private static final Duration DOUBLE_CLICK = Duration.ofMinutes(1);
    private static final int GONE = 410;

    private final OneTimeLinks links;
    private final PersonRows rows;
    private final Passwords passwords;
    private final Sessions sessions;
    private final HolderNames names;
    private final AuditTrail trail;
    private final Clock clock;

    PasswordLinks(
            OneTimeLinks links,
            PersonRows rows,
            Passwords passwords,
            Sessions sessions,
            HolderNames names,
            AuditTrail trail,
            Clock clock) {
        this.links = links;
        this.rows = rows;
        this.passwords = passwords;
        this.sessions = sessions;
        this.names = names;
        this.trail = trail;
        this.clock = clock;
    }

    @Transactional
    OneTimeLink forFirstAdmin() {
        List<String> admins = rows.workingAdmins();
        if (!admins.isEmpty()) {
            throw Problem.conflict("There is an admin already: " + String.join(", ", admins)
                            + ". To let one in again, run gradewatch user recover NAME.")
                    .with("admins", admins);
        }
        OneTimeLink link = links.make(LinkPurpose.FIRST_ADMIN, null, null);
        trail.record(Change.of("user.first_admin_link_shown", "users").to(Map.of("expires_at", link.expiresAt())));
        return link;
    }

    /** Looking does not use a link up, since mail scanners look at every one. */
    Optional<StoredLink> usable(String key) {
        return links.find(key)
                .filter(link -> link.usedAt() == null && link.purpose() != LinkPurpose.ENTRY)
                .filter(link -> link.purpose() != LinkPurpose.FIRST_ADMIN
                        || rows.workingAdmins().isEmpty());
    }

    /** Signs the person in as well. */
    void use(RoutingContext request, String key, Form form) {
        Optional<StoredLink> link = usable(key);
        if (link.isPresent()) {
            String name = link.map(StoredLink::person).orElseGet(() -> form.required("name"));
            if (set(request, key, name, PasswordHashes.of(NewPassword.in(form, name)))) {
                return;
            }
        }
        // After a double-click the browser shows the second answer, which finds the link used.
        String justSet = links.find(key)
                .filter(used -> used.usedAt() != null
                        && used.usedAt().plus(DOUBLE_CLICK).isAfter(clock.instant()))
                .map(StoredLink::person)
                .orElseThrow(() -> new Problem(GONE, "No password was set."));
        passwords.signIn(request, justSet, form.required("password"));
    }

    @Transactional
    boolean set(RoutingContext request, String key, String name, String hash) {
        names.lock();
        Optional<StoredLink> link = usable(key);
        if (link.isEmpty()) {
            return false;
        }
        Person person = link.get().purpose() == LinkPurpose.FIRST_ADMIN ? addFirstAdmin(name) : rows.get(name);
        links.use(key, person.name());
        passwords.store(person.name(), hash, null);
        if (person.roles().contains(Roles.ADMIN)) {
            links.withdrawAllFor(LinkPurpose.FIRST_ADMIN);
        }
        trail.record(person.name(), Change.of("user.password_set", "users", person.name()));
        rows.noteSignIn(person.name());
        sessions.openFor(request, person.name(), "one-time link");
        return true;
    }

    private Person addFirstAdmin(String name) {
        People.requireName(name);
        names.requireNoToken(name);
        if (rows.find(name).isPresent()) {
            throw Problem.invalid("name", name + " has an account already. Choose another name.");
        }
        Person person =
                Person.created(name, false, name, clock.instant()).with(List.of(Roles.ADMIN), List.of(), null, false);
        rows.save(person);
        trail.record(name, person.changedFrom(null).because("The first admin, by a one-time link."));
        return person;
    }
}
