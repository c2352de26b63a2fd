package org.gradewatch.reporting.tokens;

import jakarta.inject.Singleton;
import java.time.Clock;
import org.gradewatch.platform.access.provider.ClaimRules;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;

/** Work is recorded under a name alone, so a person and a token that works never share one, in any case. */
@Singleton
public class HolderNames {
    /** The holder of the token in {@code admin.token}, which is in no register. */
    private static final String BUILT_IN = "admin";

    private static final int LONGEST = 100;

    private final Sql sql;
    private final Clock clock;

    HolderNames(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Characters that do not show would let one name look like another. */
    public static void requireReadable(String name) {
        if (name.isBlank() || name.length() > LONGEST || name.matches("(?s).*[\\p{Cc}\\p{Cf}\\p{Z}&&[^ ]].*")) {
            throw Problem.invalid("name", "Give a name of up to " + LONGEST + " visible characters, in one line.");
        }
    }

    /** Held until the transaction ends, by whatever gives out a name or changes a person. */
    public void lock() {
        sql.lock("people and tokens");
    }

    public void requireNoToken(String name) {
        if (name.equalsIgnoreCase(BUILT_IN) || name.equalsIgnoreCase(AuditTrail.SYSTEM)) {
            throw taken("The system itself works under the name " + name + ". Use the person's own name.");
        }
        long working = sql.number("""
                select count(*) from token
                where lower(issue ->> 'name') = lower(?) and revoked_at is null
                  and (issue ->> 'expires_at')::timestamptz > ?""", name, clock.instant());
        if (working > 0) {
            throw taken("A token is in use under the name " + name
                    + ", and its work would pass for this person's. Revoke the token first, or use another name.");
        }
    }

    public boolean isPerson(String name) {
        return sql.number("select count(*) from person where lower(name collate \"default\") = lower(?)", name) > 0;
    }

    void requireNoPerson(String name) {
        if (ClaimRules.isMarked(name)) {
            throw taken("Names that begin with " + ClaimRules.MARK + " belong to the identity provider's people.");
        }
        if (name.equals(AuditTrail.SYSTEM)) {
            throw taken("The system itself works under the name " + name + ". Name the token for its job.");
        }
        if (isPerson(name)) {
            throw taken(name + " is a person's account, and the token's work would pass for theirs."
                    + " Name the token for its job, such as \"" + name + " scripts\".");
        }
    }

    private static Problem taken(String detail) {
        return Problem.conflict(detail).with("field", "name");
    }
}
