package org.gradewatch.reporting.people;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.sessions.Attempts;
import org.gradewatch.reporting.sessions.Attempts.Attempt;
import org.gradewatch.reporting.sessions.Sessions;
import org.gradewatch.reporting.sessions.Sessions.OwnSession;
import org.gradewatch.reporting.sessions.Visitors;
import org.gradewatch.reporting.tokens.HolderNames;
import org.jspecify.annotations.Nullable;

/** Signing in with a password, and changing one. Hashing is slow, so it is done outside transactions. */
@Singleton
public class Passwords {
    private final PersonRows rows;
    private final Attempts attempts;
    private final Visitors visitors;
    private final Sessions sessions;
    private final OneTimeLinks links;
    private final HolderNames names;
    private final AuditTrail trail;

    Passwords(
            PersonRows rows,
            Attempts attempts,
            Visitors visitors,
            Sessions sessions,
            OneTimeLinks links,
            HolderNames names,
            AuditTrail trail) {
        this.rows = rows;
        this.attempts = attempts;
        this.visitors = visitors;
        this.sessions = sessions;
        this.links = links;
        this.names = names;
        this.trail = trail;
    }

    /** An unknown name, a wrong password and a disabled account get the same words after the same work. */
    public void signIn(RoutingContext request, String name, String password) {
        open(request, prove(request, name, password).orElseThrow(Passwords::refusal));
    }

    void change(RoutingContext request, OwnSession session, String present, String wanted) {
        Person person = prove(request, session.person(), present)
                .orElseThrow(() -> Problem.invalid("present_password", "That is not your present password."));
        replace(person, PasswordHashes.of(wanted), session.id());
    }

    @Transactional
    void open(RoutingContext request, Person proven) {
        requireUnchanged(proven);
        attempts.forgetAllFor(proven.name());
        rows.noteSignIn(proven.name());
        sessions.openFor(request, proven.name(), "password");
    }

    @Transactional
    void replace(Person proven, String hash, String keptSession) {
        requireUnchanged(proven);
        store(proven.name(), hash, keptSession);
        trail.record(proven.name(), Change.of("user.password_changed", "users", proven.name()));
    }

    /** Whatever the old password opened is closed. */
    void store(String name, String hash, @Nullable String keptSession) {
        rows.setPassword(name, hash);
        sessions.endAll(name, keptSession);
        links.withdrawAllOf(name);
        attempts.forgetAllFor(name);
    }

    private Optional<Person> prove(RoutingContext request, String name, String password) {
        Attempt attempt = attempts.begin(name, visitors.address(request));
        Person person = rows.find(name).orElse(null);
        boolean matches = PasswordHashes.matches(password, person == null ? null : person.passwordHash());
        if (person == null) {
            // What was typed stays off the trail: it may be a password in the wrong box.
            attempts.failed(attempt, "No account has the name that was typed.", "users");
        } else if (!matches || person.disabled()) {
            attempts.failed(
                    attempt, matches ? "The account is disabled." : "The password is wrong.", "users", person.name());
        } else {
            return Optional.of(person);
        }
        return Optional.empty();
    }

    /** The account may have been reset or disabled while the password was being checked. */
    private void requireUnchanged(Person proven) {
        names.lock();
        Person now = rows.get(proven.name());
        if (now.disabled() || !Objects.equals(now.passwordHash(), proven.passwordHash())) {
            throw refusal();
        }
    }

    private static Problem refusal() {
        return Problem.invalid("password", "That name and password do not open an account. Check both.");
    }
}
