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

    private final Sql sql;
    private final SigningKey key;
    private final Outbox outbox;
    private final RevokedTokens revoked;
    private final Caller caller;
    private final Clock clock;

    private record Issue(
            String name, List<String> samples, List<String> series, String by, Instant at, Instant expiresAt) {}

    Tokens(Sql sql, SigningKey key, Outbox outbox, RevokedTokens revoked, Caller caller, Clock clock) {
        this.clock = clock;
        this.sql = sql;
        this.key = key;
        this.outbox = outbox;
        this.revoked = revoked;
        this.caller = caller;
    }

    Token issue(TokenRequest request) {
        Grant grant = Grants.of(request, clock.instant());
        if (!mayManage(grant.roles().get(0))) {
            throw Problem.forbidden("An engineer issues tokens for rigs only. Ask an admin for any other.");
        }
        TokenSigner.Signed signed = key.sign(grant);
        var issue = new Issue(
                grant.name(), grant.samples(), grant.series(), caller.name(), clock.instant(), grant.expiresAt());
        return sql.first(
                        "insert into token (id, role, issue) values (?, ?, ?::json) returning *",
                        row -> read(row, signed.token()),
                        signed.id(),
                        grant.roles().get(0),
                        Json.text(issue))
                .orElseThrow();
    }

    Page<Token> list(ListQuery query) {
        return Listing.newestFirst("select * from token", "seq")
                .where("role = ?", caller.has(Roles.ADMIN) ? null : Roles.RIG)
                .searching("id", "role", "issue ->> 'name'", "issue ->> 'series'", "issue ->> 'samples'")
                .sortable("name", "issue ->> 'name'")
                .sortable("role", "role")
                .sortable("issued_at", "seq")
                .page(sql, query, row -> read(row, null));
    }

    /** The id need not be in the register: the command line and outside providers sign tokens too. */
    @Transactional
    Token revoke(String id) {
        if (id.length() > LONGEST_ID) {
            throw Problem.invalid("id", "That is too long for a token's id. Give its jti claim, not the token itself.");
        }
        if (!mayManage(find(id).map(Token::role).orElse(null))) {
            throw Problem.forbidden("An engineer revokes only the rigs' tokens that were issued here. Ask an admin.");
        }
        var event = new TokenRevoked(id, clock.instant());
        int changed = sql.update("""
                insert into token (id, revoked_by, revoked_at) values (?, ?, ?)
                on conflict (id) do update set revoked_by = excluded.revoked_by, revoked_at = excluded.revoked_at
                where token.revoked_at is null""", id, caller.name(), event.revokedAt());
        if (changed == 1) {
            outbox.add(event);
            revoked.handle(event);
        }
        return find(id).orElseThrow();
    }

    private Optional<Token> find(String id) {
        return sql.first("select * from token where id = ?", row -> read(row, null), id);
    }

    private boolean mayManage(@Nullable String role) {
        return Roles.RIG.equals(role) || caller.has(Roles.ADMIN);
    }

    private Token read(Row row, @Nullable String token) {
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
                token);
    }
}
