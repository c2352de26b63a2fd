package org.gradewatch.reporting.frontdoor;

import io.quarkus.security.AuthenticationFailedException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.gradewatch.platform.access.RevokedTokens;
import org.gradewatch.platform.audit.RefusedRequests;
import org.gradewatch.platform.http.ProblemResponses;

/** Refuses a revoked token before it is forwarded. The other services learn of it through Kafka, which may be down. */
@Singleton
class RevocationGate {
    private static final String SCHEME = "Bearer ";

    private final RevokedTokens revoked;
    private final RefusedRequests refused;

    RevocationGate(RevokedTokens revoked, RefusedRequests refused) {
        this.refused = refused;
        this.revoked = revoked;
    }

    void route(@Observes Router router) {
        router.route(RoutedService.API + "/*").order(Forwarding.ROUTE_ORDER - 1).handler(this::check);
    }

    private void check(RoutingContext context) {
        if (context.request().headers().getAll(HttpHeaders.AUTHORIZATION).stream()
                .anyMatch(this::bearsRevokedToken)) {
            context.request().resume();
            refused.noteUnauthorized(context);
            WholeApiRoute.refuse(context, ProblemResponses.problemOf(new AuthenticationFailedException()));
        } else {
            context.next();
        }
    }

    private boolean bearsRevokedToken(String header) {
        return header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && revoked.containsIdOf(header.substring(SCHEME.length()).strip());
    }
}
