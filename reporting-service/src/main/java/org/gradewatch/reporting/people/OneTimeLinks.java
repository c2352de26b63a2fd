package org.gradewatch.reporting.people;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.gradewatch.api.people.OneTimeLink;
import org.gradewatch.events.Digest;
import org.gradewatch.platform.access.Sealed;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.reporting.ReportingSettings;
import org.gradewatch.reporting.sessions.RandomKey;
import org.jspecify.annotations.Nullable;

/**
 * Links that work once and expire. Only a hash of each key is stored. The key travels in the query, which no service
 * logs or counts.
 */
@Singleton
class OneTimeLinks {
    private final Sql sql;
    private final ReportingSettings settings;
    private final Clock clock;

    enum LinkPurpose {
        INVITATION(7),
        RESET(1),
        FIRST_ADMIN(1),
        /** Opens a session with the token that asked for it. */
        ENTRY(1);

        private final int days;

        LinkPurpose(int days) {
            this.days = days;
        }
    }

    record StoredLink(
            LinkPurpose purpose,
            @Nullable String person,
            @Nullable String token,
            @Nullable Instant usedAt) {}

    OneTimeLinks(Sql sql, ReportingSettings settings, Clock clock) {
        this.sql = sql;
        this.settings = settings;
        this.clock = clock;
    }

    OneTimeLink make(LinkPurpose purpose, @Nullable String person, @Nullable String token) {
        String key = RandomKey.next();
        Instant expiry = clock.instant().plus(purpose.days, ChronoUnit.DAYS).truncatedTo(ChronoUnit.SECONDS);
        sql.update("delete from one_time_link where expires_at < ?", clock.instant());
        sql.update(
                "insert into one_time_link (id, purpose, person, sealed_token, expires_at) values (?, ?, ?, ?, ?)",
                Digest.of(key),
                purpose,
                person,
                token == null ? null : Sealed.seal(token, key),
                expiry);
        String page = purpose == LinkPurpose.ENTRY ? "/sign-in/enter" : "/sign-in/password";
        return new OneTimeLink(site() + page + "?key=" + key, expiry);
    }

    String site() {
        return settings.publicUrl().toString().replaceFirst("/+$", "");
    }

    /** Whether it has been used or not. */
    Optional<StoredLink> find(String key) {
        return sql.first(
                "select * from one_time_link where id = ? and expires_at > ?",
                row -> new StoredLink(
                        row.choice("purpose", LinkPurpose.class),
                        row.textOrNull("person"),
                        row.textOrNull("sealed_token") == null ? null : Sealed.open(row.text("sealed_token"), key),
                        row.instantOrNull("used_at")),
                Digest.of(key),
                clock.instant());
    }

    /** True for one caller only. */
    boolean use(String key, @Nullable String person) {
        return sql.update(
                        "update one_time_link set used_at = ?, person = ?, sealed_token = null"
                                + " where id = ? and used_at is null",
                        clock.instant(),
                        person,
                        Digest.of(key))
                == 1;
    }

    void withdrawAllOf(String person) {
        sql.update("delete from one_time_link where person = ? and used_at is null", person);
    }

    void withdrawAllFor(LinkPurpose purpose) {
        sql.update("delete from one_time_link where purpose = ? and used_at is null", purpose);
    }
}
