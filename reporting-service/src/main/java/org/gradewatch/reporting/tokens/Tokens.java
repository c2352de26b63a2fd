package org.gradewatch.reporting.tokens;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.tokens.Token;
import org.gradewatch.api.tokens.Token.TokenState;
import org.gradewatch.api.tokens.TokenRequest;
import org.gradewatch.events.Json;
import org.gradewatch.events.TokenRevoked;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.access.RevokedTokens;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.gradewatch.tokens.TokenSigner;
import org.jspecify.annotations.Nullable;

/** The register of tokens. An engineer deals with rigs' tokens only; an admin with any. */
@Singleton
class Tokens {
    private static final int LONGEST_ID = 200;
    private static final String NOT_ISSUED_HERE =
            "No token with this id was issued here. Any that has it is now refused; check that yours is.";

    private final Sql sql;
    private final SigningKey key;
    private final Outbox outbox;
    private final RevokedTokens revoked;
    private final HolderNames names;
    private final ScopeWarnings scope;
    private final AuditTrail trail;
    private final Caller caller;
    private final Clock clock;

    private record Issue(
            String name,
            List<String> samples,
            List<String> series,
            @Nullable List<String> mills,
            String by,
            Instant at,
            Instant expiresAt) {}

    Tokens(
            Sql sql,
            SigningKey key,
            Outbox outbox,
            RevokedTokens revoked,
            HolderNames names,
            ScopeWarnings scope,
            AuditTrail trail,
            Caller caller,
            Clock clock) {
        this.clock = clock;
        this.sql = sql;
        this.key = key;
        this.outbox = outbox;
        this.revoked = revoked;
        this.names = names;
        this.scope = scope;
        this.trail = trail;
        this.caller = caller;
    }

    Token issue(TokenRequest request) {
        Grant grant = Grants.of(request, clock.instant());
        if (!mayManage(grant.roles().get(0))) {
            throw Problem.forbidden("An engineer issues tokens for rigs only. Ask an admin for any other.");
        }
        return register(grant, scope.of(grant));
    }

    @Transactional
    Token register(Grant grant, List<String> warnings) {
        names.lock();
        names.requireNoPerson(grant.name());
        TokenSigner.Signed signed = key.sign(grant);
        var issue = new Issue(
                grant.name(),
                grant.samples(),
                grant.series(),
                grant.mills().isEmpty() ? null : grant.mills(),
                caller.name(),
                clock.instant(),
                grant.expiresAt());
        sql.update(
                "insert into token (id, role, issue) values (?, ?, ?::json)",
                signed.id(),
                grant.roles().get(0),
                Json.text(issue));
        trail.record(Change.of("token.issued", "tokens", signed.id())
                .to(find(signed.id()).orElseThrow()));
        return answer(signed.id(), signed.token(), warnings);
    }

    Page<Token> list(ListQuery query) {
        return Listing.newestFirst("select * from token", "seq")
                .where("role = ?", caller.has(Roles.ADMIN) ? null : Roles.RIG)
                .searching(
                        "id",
                        "role",
                        "issue ->> 'name'",
                        "issue ->> 'series'",
                        "issue ->> 'samples'",
                        "issue ->> 'mills'",
                        "issue ->> 'by'")
                .sortable("name", "issue ->> 'name'")
                .sortable("role", "role")
                .sortable("issued_at", "seq")
                .page(sql, query, this::read);
    }

    /**
     * The id need not be in the register: the command line and outside providers sign tokens too.
     *
     * @param byId false if it may be a holder's name instead
     */
    @Transactional
    Token revoke(String given, boolean byId) {
        if (given.length() > LONGEST_ID || given.contains("\0")) {
            throw Problem.invalid("id", "That cannot be a token's id. Give its jti claim, not the token itself.");
        }
        // Earlier releases stored a name as if it were an id, so such a row does not count.
        boolean isId = byId || find(given).map(Token::name).isPresent();
        String id = isId ? given : heldBy(given).orElse(given);
        Optional<Token> before = find(id);
        if (!mayManage(before.map(Token::role).orElse(null))) {
            throw Problem.forbidden("No rig's token that was issued here has that id or name, and an engineer revokes"
                    + " no other. Ask an admin.");
        }
        boolean unknown = before.map(Token::name).isEmpty();
        if (!isId && names.isPerson(given)) {
            throw Problem.conflict(given + " is a person, not a token, so nothing was revoked. Disable their account.");
        }
        if (!isId && unknown && TokenIds.readsAsName(given)) {
            throw Problem.notFound("No token was issued here to " + given + ", so nothing was revoked. For one that was"
                    + " signed elsewhere, paste the whole token on the page Tokens, or give its jti claim with --by-id"
                    + " (by_id=true).");
        }
        var event = new TokenRevoked(id, clock.instant());
        int changed = sql.update("""
                insert into token (id, revoked_by, revoked_at) values (?, ?, ?)
                on conflict (id) do update set revoked_by = excluded.revoked_by, revoked_at = excluded.revoked_at
                where token.revoked_at is null""", id, caller.name(), event.revokedAt());
        if (changed == 1) {
            outbox.add(event);
            revoked.handle(event);
            trail.record(Change.of("token.revoked", "tokens", id)
                    .from(before.orElse(null))
                    .to(find(id).orElseThrow()));
        }
        return answer(id, null, unknown ? List.of(NOT_ISSUED_HERE) : List.of());
    }

    /** The id of the name's one working token or, if none works any more, of its newest. */
    private Optional<String> heldBy(String name) {
        List<Token> held = sql
                .list(
                        "select * from token where lower(issue ->> 'name') = lower(?) order by seq desc",
                        this::read,
                        name.strip())
                .stream()
                .filter(token -> mayManage(token.role()))
                .toList();
        List<String> working = held.stream()
                .filter(token -> token.state() == TokenState.ACTIVE)
                .map(Token::id)
                .toList();
        if (working.size() > 1) {
            throw Problem.conflict(name + " holds " + working.size()
                    + " tokens, so none was revoked. Give the id of one: " + String.join(", ", working) + ".");
        }
        return working.stream().findFirst().or(() -> held.stream().findFirst().map(Token::id));
    }

    private Optional<Token> find(String id) {
        return sql.first("select * from token where id = ?", this::read, id);
    }

    private Token answer(String id, @Nullable String token, List<String> warnings) {
        return sql.first("select * from token where id = ?", row -> read(row, token, warnings), id)
                .orElseThrow();
    }

    private boolean mayManage(@Nullable String role) {
        return Roles.RIG.equals(role) || caller.has(Roles.ADMIN);
    }

    private Token read(Row row) {
        return read(row, null, List.of());
    }

    private Token read(Row row, @Nullable String token, List<String> warnings) {
        Optional<Issue> issue = Optional.ofNullable(row.jsonOrNull("issue", Issue.class));
        Instant revokedAt = row.instantOrNull("revoked_at");
        boolean expired = issue.filter(known -> known.expiresAt().isBefore(clock.instant()))
                .isPresent();
        return new Token(
                row.text("id"),
                revokedAt != null ? TokenState.REVOKED : expired ? TokenState.EXPIRED : TokenState.ACTIVE,
                issue.map(Issue::name).orElse(null),
                row.textOrNull("role"),
                issue.map(Issue::samples).orElse(null),
                issue.map(Issue::series).orElse(null),
                issue.map(Issue::by).orElse(null),
                issue.map(Issue::at).orElse(null),
                issue.map(Issue::expiresAt).orElse(null),
                row.textOrNull("revoked_by"),
                revokedAt,
                token,
                issue.map(Issue::mills).orElse(null),
                warnings.isEmpty() ? null : warnings);
    }
}
