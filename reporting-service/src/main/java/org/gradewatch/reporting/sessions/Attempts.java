package org.gradewatch.reporting.sessions;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Limits guessing, by name and by address, over all replicas. An attempt counts from when it begins, so that many at
 * once gain nothing. Whether a name exists plays no part.
 */
@Singleton
public class Attempts {
    static final int MOST_FOR_NAME = 5;
    static final int MOST_FROM_ADDRESS = 50;
    static final Duration WINDOW = Duration.ofMinutes(15);

    private static final int TOO_MANY = 429;
    private static final String HASHED = "encode(sha256(convert_to(lower(?), 'UTF8')), 'hex')";

    private final Sql sql;
    private final AuditTrail trail;
    private final Clock clock;

    /** @param last no more are let through if it fails */
    public record Attempt(String address, boolean last) {}

    Attempts(Sql sql, AuditTrail trail, Clock clock) {
        this.sql = sql;
        this.trail = trail;
        this.clock = clock;
    }

    /** Call it outside a transaction, which a refusal would roll back. */
    @Transactional
    public Attempt begin(@Nullable String name, String address) {
        String storable = name == null ? null : name.replace('\0', ' ');
        sql.lock("sign-in attempts");
        sql.update("delete from sign_in_attempt where at < ?", clock.instant().minus(WINDOW));
        long left = Math.min(
                MOST_FOR_NAME - sql.number("select count(*) from sign_in_attempt where name = " + HASHED, storable),
                MOST_FROM_ADDRESS - sql.number("select count(*) from sign_in_attempt where address = ?", address));
        if (left <= 0) {
            throw new Problem(
                    TOO_MANY,
                    "There have been too many attempts. Wait " + WINDOW.toMinutes()
                            + " minutes, or ask your administrator for a link that sets a new password.");
        }
        sql.update(
                "insert into sign_in_attempt (name, address, at) values (" + HASHED + ", ?, ?)",
                storable,
                address,
                clock.instant());
        return new Attempt(address, left == 1);
    }

    /** Those that are turned away after the last get no entry, so that a stranger cannot fill the trail. */
    public void failed(Attempt attempt, String why, Object... subject) {
        trail.record(
                AuditTrail.SYSTEM,
                Change.of("user.sign_in_failed", subject)
                        .because(why + (attempt.last() ? " Further attempts are held off." : ""))
                        .to(Map.of("address", attempt.address())));
    }

    public void forgetAllFor(String name) {
        sql.update("delete from sign_in_attempt where name = " + HASHED, name);
    }
}
