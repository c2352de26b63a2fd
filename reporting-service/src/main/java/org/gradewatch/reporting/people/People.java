package org.gradewatch.reporting.people;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gradewatch.api.Page;
import org.gradewatch.api.people.User;
import org.gradewatch.api.people.UserRequest;
import org.gradewatch.api.people.UserSession;
import org.gradewatch.events.PersonDisabled;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.access.DisabledPeople;
import org.gradewatch.platform.access.provider.ClaimRules;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.reporting.delivery.Disabling;
import org.gradewatch.reporting.delivery.channels.Mail;
import org.gradewatch.reporting.sessions.Sessions;
import org.gradewatch.reporting.tokens.HolderNames;
import org.gradewatch.reporting.tokens.MillCodes;
import org.gradewatch.reporting.tokens.SigningKey;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** What an admin does to people. A change holds from the person's next request. */
@Singleton
class People {
    /** A name is part of an address. */
    private static final Pattern NAME =
            Pattern.compile("(?!.*  )[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .@_+'-]{0,99}(?<! )");

    private final PersonRows rows;
    private final HolderNames names;
    private final SigningKey signingKey;
    private final Invitations invitations;
    private final OneTimeLinks links;
    private final Sessions sessions;
    private final DisabledPeople disabledPeople;
    private final Disabling subscriptions;
    private final Precondition precondition;
    private final AuditTrail trail;
    private final Caller caller;
    private final Clock clock;

    record Saved(Person person, boolean isNew) {}

    People(
            PersonRows rows,
            HolderNames names,
            SigningKey signingKey,
            Invitations invitations,
            OneTimeLinks links,
            Sessions sessions,
            DisabledPeople disabledPeople,
            Disabling subscriptions,
            Precondition precondition,
            AuditTrail trail,
            Caller caller,
            Clock clock) {
        this.rows = rows;
        this.names = names;
        this.signingKey = signingKey;
        this.invitations = invitations;
        this.links = links;
        this.sessions = sessions;
        this.disabledPeople = disabledPeople;
        this.subscriptions = subscriptions;
        this.precondition = precondition;
        this.trail = trail;
        this.caller = caller;
        this.clock = clock;
    }

    static void requireName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Problem.invalid(
                    "name",
                    "A name has up to 100 letters, digits, single spaces and the signs . @ _ + ' - and begins with a"
                            + " letter or digit.");
        }
    }

    Page<User> list(ListQuery query) {
        return rows.list(query).map(Person::shown);
    }

    User get(String name) {
        return rows.get(name).shown();
    }

    User put(String name, UserRequest request) {
        Saved saved = save(name, request);
        Person person = saved.person();
        return saved.isNew() && !person.disabled() ? invitations.send(person.name(), false) : person.shown();
    }

    @Transactional
    Saved save(String name, UserRequest request) {
        List<String> roles = rolesIn(request);
        List<String> mills = MillCodes.of(roles, request.mills());
        String email = request.email() == null ? null : Mail.requireAddress(request.email());
        names.lock();
        Person old = rows.find(name).orElse(null);
        precondition.check("The account " + name, old == null ? null : old.shown());
        boolean disabled = request.disabled() != null ? request.disabled() : old != null && old.disabled();
        Person person = (old != null ? old : created(name, disabled)).with(roles, mills, email, disabled);
        if (!person.equals(old)) {
            rows.save(person);
            if (old != null) {
                followChange(old, person);
            }
            if (person.singleSignOn()) {
                disabledPeople.announce(new PersonDisabled(person.name(), disabled, clock.instant()));
            }
            trail.record(person.changedFrom(old));
            if (person.losesAlerts(old)) {
                subscriptions.allOf(person.name());
            }
        }
        return new Saved(person, old == null);
    }

    /** Someone of the identity provider is added here only to be shut out before any sign-in. */
    private Person created(String name, boolean disabled) {
        if (disabled && ClaimRules.isMarked(name)) {
            HolderNames.requireReadable(name);
            return Person.created(name.strip().toLowerCase(Locale.ROOT), true, caller.name(), clock.instant());
        }
        requireName(name);
        names.requireNoToken(name);
        signingKey.requireForAccounts();
        return Person.created(name, false, caller.name(), clock.instant());
    }

    List<UserSession> sessionsOf(String name) {
        return sessions.of(rows.get(name).name());
    }

    @Transactional
    void endSession(String name, String id) {
        String person = rows.get(name).name();
        if (!id.matches("\\p{XDigit}+") || !sessions.end(person, id)) {
            throw Problem.notFound(person + " has no such session. It may have ended already.");
        }
        recordEnded(person, 1);
    }

    @Transactional
    void endSessions(String name, @Nullable String butId) {
        String person = rows.get(name).name();
        recordEnded(person, sessions.endAll(person, butId));
    }

    private void recordEnded(String person, int count) {
        if (count > 0) {
            trail.record(Change.of("user.sessions_ended", "users", person).to(Map.of("sessions", count)));
        }
    }

    private void followChange(Person old, Person now) {
        if (old.singleSignOn() && !now.equals(old.with(old.roles(), old.mills(), old.email(), now.disabled()))) {
            throw Problem.conflict(old.name() + " comes through single sign-on, so their roles and mills are set at the"
                    + " identity provider. Here they can only be disabled or enabled.");
        }
        // A token's holder may disable even the last admin, whose password may have leaked.
        if (rows.find(caller.name()).isPresent()
                && old.roles().contains(Roles.ADMIN)
                && rows.workingAdmins().isEmpty()) {
            throw Problem.conflict(old.name() + " is the last admin who can sign in, so nothing was changed."
                    + " Make another person an admin first.");
        }
        if (now.disabled()) {
            sessions.endAll(now.name(), null);
        }
        if (now.disabled() || !Objects.equals(old.email(), now.email())) {
            links.withdrawAllOf(now.name());
        }
    }

    private static List<String> rolesIn(UserRequest request) {
        if (request.roles().isEmpty() || !request.roles().stream().allMatch(Roles.OF_PEOPLE::contains)) {
            throw Problem.invalid(
                    "roles",
                    "Choose one or more roles from mill, technician, agency (a reader), engineer, approver and admin."
                            + " A rig gets a token.");
        }
        List<String> roles =
                Roles.OF_PEOPLE.stream().filter(request.roles()::contains).toList();
        if (roles.contains(Roles.MILL) && roles.size() > 1) {
            throw Problem.invalid(
                    "roles", "The role mill goes with no other, since the others see every mill's results.");
        }
        return roles;
    }
}
