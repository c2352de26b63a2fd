package org.gradewatch.platform.audit;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Executors;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gradewatch.platform.Worker;
import org.gradewatch.platform.access.RevokedTokens;
import org.jboss.logging.Logger;
import org.jose4j.jwt.consumer.InvalidJwtException;

/**
 * Records who was turned away. Only a name that this system vouches for is recorded, so a stranger leaves nothing, and
 * {@link RefusalQuota} bounds what each name leaves.
 */
@Singleton
public class RefusedRequests {
    private static final Logger LOG = Logger.getLogger(RefusedRequests.class);
    private static final String SCHEME = "Bearer ";

    private final AuditTrail trail;
    private final JWTParser verifier;
    private final RevokedTokens revoked;
    private final Clock clock;
    private final RefusalQuota quota = new RefusalQuota();
    private final Worker counter = new Worker("The count of repeated refusals", Duration.ofSeconds(1), this::round);

    RefusedRequests(AuditTrail trail, JWTParser verifier, RevokedTokens revoked, Clock clock) {
        this.trail = trail;
        this.verifier = verifier;
        this.revoked = revoked;
        this.clock = clock;
    }

    void start(@Observes StartupEvent startup) {
        counter.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        counter.stop();
        recordCounts(Instant.MAX);
    }

    /** For an answer of 401. */
    public void noteUnauthorized(RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            offTheEventLoop(
                    request, () -> noteIfOurs(header.substring(SCHEME.length()).strip(), request));
        }
    }

    void noteForbidden(RoutingContext request) {
        if (request.user() instanceof QuarkusHttpUser user
                && !user.getSecurityIdentity().isAnonymous()) {
            String name = user.getSecurityIdentity().getPrincipal().getName();
            offTheEventLoop(request, () -> note(name, "Their role or token does not allow this.", request));
        }
    }

    private void noteIfOurs(String token, RoutingContext request) {
        try {
            JsonWebToken verified = verifier.parse(token);
            if (verified.getTokenID() != null && revoked.contains(verified.getTokenID())) {
                note(verified.getName(), "The token was revoked.", request);
            }
        } catch (ParseException e) {
            // The signature is checked before the expiry, so an expired token's name can be believed.
            if (e.getCause() instanceof InvalidJwtException invalid && invalid.hasExpired()) {
                note(
                        String.valueOf(invalid.getJwtContext().getJwtClaims().getClaimValue("sub")),
                        "The token has expired.",
                        request);
            }
        }
    }

    private void note(String name, String reason, RoutingContext request) {
        String subject = Abridging.name(AuditedAnswers.subjectOf(request));
        String method = request.request().method().name();
        if (quota.admits(name, method + " " + subject + " " + reason, clock.instant())) {
            trail.record(
                    name,
                    Change.of("access.refused", subject)
                            .because(reason)
                            .to(Map.of("request", method + " " + Abridging.name(request.normalizedPath()))));
        }
    }

    private boolean round() {
        recordCounts(clock.instant());
        return false;
    }

    private void recordCounts(Instant now) {
        for (RefusalQuota.Repeated more : quota.endHours(now)) {
            trail.record(
                    more.name(),
                    Change.of("access.refused_again", "access")
                            .to(Map.of("more_refusals", more.count(), "since", more.since())));
        }
    }

    private static void offTheEventLoop(RoutingContext request, Runnable work) {
        request.vertx()
                .executeBlocking(Executors.callable(work), false)
                .onFailure(failure -> LOG.warnf("A refusal is missing from the audit trail: %s", failure));
    }
}
