package org.gradewatch.reporting.sessions;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.api.people.UserSession;
import org.gradewatch.events.Digest;
import org.gradewatch.platform.access.Sealed;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.reporting.pages.Cookies;
import org.gradewatch.reporting.tokens.SigningKey;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.UncheckedToken;
import org.jspecify.annotations.Nullable;

/**
 * Who is signed in. The cookie holds a random key and the database holds the token encrypted with it, so neither a
 * cookie that was signed out nor a backup gives a token away.
 *
 * <p>A person's token is signed here and never leaves the services. It is replaced when their roles change and at no
 * other time, because a form that is sent twice is known by its token.
 */
@Singleton
public class Sessions {
    private static final String COOKIE = "session";
    private static final Duration LIFE = Duration.ofHours(12);

    private final Sql sql;
    private final SigningKey signingKey;
    private final Cookies cookies;
    private final Visitors visitors;
    private final AuditTrail trail;
    private final Clock clock;

    /** A person's session in the browser that is asking. */
    public record OwnSession(String id, String person) {}

    private record Stored(
            String sealedToken,
            @Nullable String signedFor,
            @Nullable Grant due) {}

    Sessions(Sql sql, SigningKey signingKey, Cookies cookies, Visitors visitors, AuditTrail trail, Clock clock) {
        this.sql = sql;
        this.signingKey = signingKey;
        this.cookies = cookies;
        this.visitors = visitors;
        this.trail = trail;
        this.clock = clock;
    }

    /** The way, such as "password", is for the audit trail. */
    @Transactional
    public void openFor(RoutingContext request, String person, String way) {
        Instant expiry = clock.instant().plus(LIFE);
        Grant grant = sql.first("select * from person where name = ?", row -> grantIn(row, expiry), person)
                .orElseThrow();
        open(request, signingKey.sign(grant).token(), grant);
        trail.record(person, signedIn(request, way, "users", person));
    }

    /** The token has been checked. */
    @Transactional
    void openWith(RoutingContext request, String token, String holder) {
        open(request, token, null);
        trail.record(holder, signedIn(request, "token", "tokens", idOf(token)));
    }

    public Optional<String> tokenOf(RoutingContext request) {
        return cookies.read(request, COOKIE).flatMap(this::tokenOf);
    }

    public Optional<OwnSession> own(RoutingContext request) {
        return cookies.read(request, COOKIE)
                .flatMap(key -> sql.first(
                        "select id, person from session where id = ? and person is not null and expires_at > ?",
                        row -> new OwnSession(row.text("id"), row.text("person")),
                        Digest.of(key),
                        clock.instant()));
    }

    /** Newest first. */
    public List<UserSession> of(String person) {
        return sql.list(
                "select * from session where person = ? and expires_at > ? order by started_at desc, id",
                row -> new UserSession(
                        row.text("id"),
                        row.instant("started_at"),
                        row.instant("expires_at"),
                        row.text("address"),
                        row.text("browser")),
                person,
                clock.instant());
    }

    /** False if the person has no such session. */
    public boolean end(String person, String id) {
        return sql.update("delete from session where person = ? and id = ?", person, id) > 0;
    }

    /** Answers how many were ended. */
    public int endAll(String person, @Nullable String butId) {
        return sql.update(
                "delete from session where person = ? and id is distinct from ? and expires_at > ?",
                person,
                butId,
                clock.instant());
    }

    @Transactional
    void signOut(RoutingContext request) {
        Optional<OwnSession> own = own(request);
        own.ifPresent(
                session -> trail.record(session.person(), Change.of("user.signed_out", "users", session.person())));
        if (own.isEmpty()) {
            tokenOf(request)
                    .ifPresent(token -> trail.record(
                            new UncheckedToken(token).holder().orElse(idOf(token)),
                            Change.of("user.signed_out", "tokens", idOf(token))));
        }
        close(request);
        cookies.remove(request, COOKIE);
    }

    private void open(RoutingContext request, String token, @Nullable Grant ofPerson) {
        String key = RandomKey.next();
        close(request);
        sql.update("delete from session where expires_at < ?", clock.instant());
        sql.update(
                """
                insert into session (id, sealed_token, person, signed_for, started_at, expires_at, address, browser)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                Digest.of(key),
                Sealed.seal(token, key),
                ofPerson == null ? null : ofPerson.name(),
                ofPerson == null ? null : digestOf(ofPerson),
                clock.instant(),
                clock.instant().plus(LIFE),
                visitors.address(request),
                Visitors.browser(request));
        cookies.write(request, COOKIE, key, LIFE);
    }

    private void close(RoutingContext request) {
        cookies.read(request, COOKIE).ifPresent(key -> sql.update("delete from session where id = ?", Digest.of(key)));
    }

    private Optional<String> tokenOf(String key) {
        Optional<Stored> found = sql.first(
                """
                select sealed_token, signed_for, expires_at, name, roles, mills
                from session left join person on name = session.person
                where id = ? and expires_at > ? and disabled is not true""",
                row -> new Stored(
                        row.text("sealed_token"),
                        row.textOrNull("signed_for"),
                        row.textOrNull("name") == null ? null : grantIn(row, row.instant("expires_at"))),
                Digest.of(key),
                clock.instant());
        return found.flatMap(stored -> {
            Grant due = stored.due();
            if (due == null || digestOf(due).equals(stored.signedFor())) {
                return Optional.of(Sealed.open(stored.sealedToken(), key));
            }
            // Of two requests at once, one stores its token and both read that.
            sql.update(
                    "update session set sealed_token = ?, signed_for = ? where id = ? and sealed_token = ?",
                    Sealed.seal(signingKey.sign(due).token(), key),
                    digestOf(due),
                    Digest.of(key),
                    stored.sealedToken());
            return tokenOf(key);
        });
    }

    private Change signedIn(RoutingContext request, String way, Object... subject) {
        return Change.of("user.signed_in", subject).to(Map.of("with", way, "address", visitors.address(request)));
    }

    private static String idOf(String token) {
        return new UncheckedToken(token).id().orElse("unknown");
    }

    private static Grant grantIn(Row person, Instant expiry) {
        return new Grant(
                person.text("name"),
                List.of(person.json("roles", String[].class)),
                List.of(),
                List.of(),
                List.of(person.json("mills", String[].class)),
                expiry);
    }

    private static String digestOf(Grant grant) {
        return Digest.of(List.of(grant.roles(), grant.mills()));
    }
}
