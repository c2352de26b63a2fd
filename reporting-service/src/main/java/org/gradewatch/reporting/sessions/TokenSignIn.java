package org.gradewatch.reporting.sessions;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.sessions.Attempts.Attempt;
import org.gradewatch.reporting.tokens.HolderNames;
import org.gradewatch.tokens.Roles;

/** Opens a session for the holder of a token. */
@Singleton
public class TokenSignIn {
    private final TokenCheck tokens;
    private final HolderNames names;
    private final Sessions sessions;
    private final Attempts attempts;
    private final Visitors visitors;

    TokenSignIn(TokenCheck tokens, HolderNames names, Sessions sessions, Attempts attempts, Visitors visitors) {
        this.tokens = tokens;
        this.names = names;
        this.sessions = sessions;
        this.attempts = attempts;
        this.visitors = visitors;
    }

    /** A token cannot be guessed, so a good one gets in even from an address that is held off. */
    public void open(RoutingContext request, String token) {
        SecurityIdentity holder = tokens.holderOf(token)
                .orElseThrow(() -> refusal(
                        request,
                        "That token is incomplete, has expired, was revoked, or was not issued for this system."));
        String name = holder.getPrincipal().getName();
        if (Roles.OF_PEOPLE.stream().noneMatch(holder::hasRole)) {
            throw refusal(request, "That token cannot open pages. It is for a rig.");
        }
        if (names.isPerson(name)) {
            throw refusal(request, "That token bears the name of the account " + name + ". Sign in to that instead.");
        }
        sessions.openWith(request, token, name);
    }

    private Problem refusal(RoutingContext request, String why) {
        Attempt attempt = attempts.begin(null, visitors.address(request));
        attempts.failed(attempt, why, "tokens");
        return Problem.invalid("token", why);
    }
}
