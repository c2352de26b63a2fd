package org.gradewatch.reporting.people;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.people.OneTimeLink;
import org.gradewatch.api.people.User;
import org.gradewatch.api.people.User.UserState;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** A person as stored. */
record Person(
        String name,
        List<String> roles,
        List<String> mills,
        @Nullable String email,
        boolean disabled,
        boolean singleSignOn,
        @Nullable String passwordHash,
        String createdBy,
        Instant createdAt,
        @Nullable Instant signedInAt) {

    /** Every reader reads the trail, so it holds no e-mail address. */
    private record Traced(List<String> roles, @Nullable List<String> mills, boolean hasEmail, boolean disabled) {}

    static Person created(String name, boolean singleSignOn, String by, Instant at) {
        return new Person(name, List.of(), List.of(), null, false, singleSignOn, null, by, at, null);
    }

    Person with(List<String> newRoles, List<String> newMills, @Nullable String newEmail, boolean off) {
        return new Person(
                name, newRoles, newMills, newEmail, off, singleSignOn, passwordHash, createdBy, createdAt, signedInAt);
    }

    Change changedFrom(@Nullable Person old) {
        Change change = Change.saved("user", old == null ? null : old.traced(), traced(), "users", name);
        return old == null || Objects.equals(old.email, email) ? change : change.because("The e-mail address changed.");
    }

    /** Alerts tell of every mill, so a subscription must not outlast its maker's right to read them. */
    boolean losesAlerts(@Nullable Person old) {
        return !readsAlerts() && (old == null || old.readsAlerts());
    }

    private boolean readsAlerts() {
        return !disabled && Roles.inEffect(roles).contains(Roles.AGENCY);
    }

    User shown() {
        return shown(null, false, null);
    }

    /** A link that was mailed is left out, so that only its person knows it. */
    User shown(@Nullable OneTimeLink link, boolean mailed, @Nullable String mailProblem) {
        return new User(
                name,
                disabled
                        ? UserState.DISABLED
                        : singleSignOn || passwordHash != null ? UserState.ACTIVE : UserState.INVITED,
                roles,
                mills.isEmpty() ? null : mills,
                email,
                disabled,
                singleSignOn,
                createdBy,
                createdAt,
                signedInAt,
                link == null || mailed ? null : link.link(),
                link == null ? null : link.expiresAt(),
                mailed ? email : null,
                mailProblem);
    }

    private Traced traced() {
        return new Traced(roles, mills.isEmpty() ? null : mills, email != null, disabled);
    }

    @Override
    public String toString() {
        return name;
    }
}
