package org.gradewatch.reporting.sessions;

import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.gradewatch.events.Digest;
import org.gradewatch.platform.access.Sealed;
import org.gradewatch.platform.database.Sql;

/**
 * Who is signed in. The cookie holds a random key and the database holds the token encrypted with it, so neither a
 * cookie that was signed out nor a backup gives a token away.
 */
@Singleton
class Sessions {
    static final String COOKIE = "session";
    static final Duration LIFE = Duration.ofHours(12);

    private static final int KEY_BYTES = 32;

    private final SecureRandom random = new SecureRandom();
    private final Sql sql;
    private final Clock clock;

    Sessions(Sql sql, Clock clock) {
        this.clock = clock;
        this.sql = sql;
    }

    /** Answers the key for the cookie. */
    String open(String token) {
        byte[] bytes = new byte[KEY_BYTES];
        random.nextBytes(bytes);
        String key = HexFormat.of().formatHex(bytes);
        sql.update("delete from session where expires_at < ?", clock.instant());
        sql.update(
                "insert into session (id, sealed_token, expires_at) values (?, ?, ?)",
                Digest.of(key),
                Sealed.seal(token, key),
                clock.instant().plus(LIFE));
        return key;
    }

    Optional<String> tokenOf(String key) {
        return sql.first(
                "select sealed_token from session where id = ? and expires_at > ?",
                row -> Sealed.open(row.text("sealed_token"), key),
                Digest.of(key),
                clock.instant());
    }

    void close(String key) {
        sql.update("delete from session where id = ?", Digest.of(key));
    }
}
