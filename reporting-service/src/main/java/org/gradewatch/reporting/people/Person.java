package org.gradewatch.reporting.people;

import java.time.Instant;
import java.util.List;
import org.gradewatch.api.people.UserRequest;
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

    static Person created(String name, boolean singleSignOn, String by, Instant at) {
        return new Person(name, List.of(), List.of(), null, false, singleSignOn, null, by, at, null);
    }

    Person with(List<String> newRoles, List<String> newMills, @Nullable String newEmail, boolean off) {
        return new Person(
                name, newRoles, newMills, newEmail, off, singleSignOn, passwordHash, createdBy, createdAt, signedInAt);
    }

    UserRequest settings() {
        return new UserRequest(roles, mills.isEmpty() ? null : mills, email, disabled);
    }

    @Override
    public String toString() {
        return name;
    }
}
