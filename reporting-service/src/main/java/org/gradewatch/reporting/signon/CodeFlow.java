package org.gradewatch.reporting.signon;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.gradewatch.tokens.UncheckedToken;
import org.jboss.logging.Logger;

/** The two halves of the code flow, by quarkus-oidc. Each blocks, and is empty if it failed; the log says why. */
@Singleton
class CodeFlow {
    private static final Logger LOG = Logger.getLogger(CodeFlow.class);
    private static final Duration LIMIT = Duration.ofSeconds(15);

    private final OidcAuthenticationMechanism oidc;
    private final IdentityProviderManager identities;

    CodeFlow(OidcAuthenticationMechanism oidc, IdentityProviderManager identities) {
        this.oidc = oidc;
        this.identities = identities;
    }

    /** The provider's address for this browser. The state, the nonce and the PKCE verifier go into a cookie. */
    Optional<String> begin(RoutingContext request) {
        return run(request, () -> oidc.getChallenge(request))
                .filter(challenge -> challenge.status == 302)
                .map(redirect -> redirect.getHeaders().values().iterator().next());
    }

    /** The claims of whoever the browser came back as. */
    Optional<Map<String, Object>> finish(RoutingContext request) {
        return run(request, () -> oidc.authenticate(request, identities)).map(CodeFlow::claims);
    }

    private static <T> Optional<T> run(RoutingContext request, Supplier<Uni<T>> half) {
        ProviderTenant.useFor(request);
        dropOidcSession(request);
        try {
            return half.get().await().asOptional().atMost(LIMIT);
        } catch (RuntimeException failure) {
            LOG.warnf("A single sign-on failed: %s", failure);
            return Optional.empty();
        } finally {
            dropOidcSession(request);
        }
    }

    /** Sessions are ours, so that they can be seen and ended. The provider's tokens never reach the browser. */
    private static void dropOidcSession(RoutingContext request) {
        request.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith("q_session"))
                .toList()
                .forEach(name -> request.response().removeCookies(name, false));
    }

    /** Keycloak puts roles in the access token alone, which came straight from the provider with the checked ID token. */
    private static Map<String, Object> claims(SecurityIdentity identity) {
        Map<String, Object> id = new UncheckedToken(
                        identity.getCredential(IdTokenCredential.class).getToken())
                .allClaims();
        Map<String, Object> claims = new HashMap<>();
        Optional.ofNullable(identity.getCredential(AccessTokenCredential.class))
                .map(AccessTokenCredential::getToken)
                .map(token -> new UncheckedToken(token).allClaims())
                .filter(access -> Objects.equals(access.get("iss"), id.get("iss"))
                        && Objects.equals(access.get("sub"), id.get("sub")))
                .ifPresent(claims::putAll);
        claims.putAll(id);
        return claims;
    }
}
