package org.gradewatch.api.tokens;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token that was issued or revoked here. Of one that was signed elsewhere only the id and the revocation are known.
 *
 * @param token given only in the answer that issued it
 * @param warnings why issuing or revoking it may not have done what was meant
 */
public record Token(
        String id,
        TokenState state,
        @Nullable String name,
        @Nullable String role,
        @Nullable List<String> samples,
        @Nullable List<String> series,
        @Nullable String issuedBy,
        @Nullable Instant issuedAt,
        @Nullable Instant expiresAt,
        @Nullable String revokedBy,
        @Nullable Instant revokedAt,
        @Nullable String token,
        @Nullable List<String> mills,
        @Nullable List<String> warnings) {

    /** Whether the services accept a token. */
    public enum TokenState {
        ACTIVE,
        EXPIRED,
        REVOKED
    }
}
