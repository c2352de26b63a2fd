package org.gradewatch.api.people;

import java.time.Instant;
import java.util.List;
import org.gradewatch.api.Editable;
import org.jspecify.annotations.Nullable;

/**
 * A person who may sign in.
 *
 * @param singleSignOn their identity provider vouches for them and sets their roles
 * @param link sets their password, once; only in the answer that made it, and only if it was not mailed
 * @param mailedTo where the link that this answer made was sent
 * @param mailProblem why it could not be sent, and is given here instead
 */
public record User(
        String name,
        UserState state,
        List<String> roles,
        @Nullable List<String> mills,
        @Nullable String email,
        boolean disabled,
        boolean singleSignOn,
        String createdBy,
        Instant createdAt,
        @Nullable Instant signedInAt,
        @Nullable String link,
        @Nullable Instant linkExpiresAt,
        @Nullable String mailedTo,
        @Nullable String mailProblem)
        implements Editable {

    /** Whether a person can sign in. One who is invited has set no password yet. */
    public enum UserState {
        INVITED,
        ACTIVE,
        DISABLED
    }

    @Override
    public Record editable() {
        return new UserRequest(roles, mills, email, disabled);
    }
}
