package org.gradewatch.reporting.delivery;

import jakarta.inject.Singleton;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Engineers manage every subscription and delivery. For a reader, only those that they made exist. */
@Singleton
class Ownership {
    /** A condition on a row with an owner. Its one argument is {@link #limit}. */
    static final String SEEN = "coalesce(coalesce(owner, '') = ?::text, true)";

    private final Caller caller;

    Ownership(Caller caller) {
        this.caller = caller;
    }

    /** The one owner whose rows the caller sees; null for all rows. */
    @Nullable
    String limit() {
        return caller.has(Roles.ENGINEER) ? null : caller.name();
    }
}
