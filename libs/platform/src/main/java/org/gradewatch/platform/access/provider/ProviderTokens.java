package org.gradewatch.platform.access.provider;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.security.AuthenticationFailedException;
import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipal;
import java.security.PublicKey;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.jwt.Claims;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gradewatch.tokens.Grant;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.lang.InvalidKeyException;

/** Checks a provider's token, and gives its claims the shape of our own tokens'. */
final class ProviderTokens {
    private static final int CLOCK_SKEW_SECONDS = 5;

    private final ProviderSettings provider;
    private final ProviderKeys keys;
    private final Clock clock;
    /** A rig sends the same token with every piece. */
    private final Cache<String, Checked> recent =
            Caffeine.newBuilder().maximumSize(2000).executor(Runnable::run).build();

    private record Checked(PublicKey key, JsonWebToken holder) {}

    ProviderTokens(ProviderSettings provider, ProviderKeys keys, Clock clock) {
        this.provider = provider;
        this.keys = keys;
        this.clock = clock;
    }

    /** Fails with an {@link AuthenticationFailedException}, or with a 503 if only the provider could tell. */
    CompletableFuture<JsonWebToken> holderOf(String token) {
        return keys.current()
                .thenCompose(known -> check(token, known)
                        .map(CompletableFuture::completedFuture)
                        .orElseGet(() -> keys.anew()
                                .thenApply(newest -> check(token, newest)
                                        .orElseThrow(() -> new AuthenticationFailedException(
                                                "no key of the provider signed the token")))));
    }

    /** Absent if none of the keys signed it. Each is tried: a provider has few, and may put a new one under an old id. */
    private Optional<JsonWebToken> check(String token, Published published) {
        Checked known = recent.getIfPresent(token);
        if (known != null
                && published.keys().contains(known.key())
                && clock.instant().getEpochSecond() < known.holder().getExpirationTime()) {
            return Optional.of(known.holder());
        }
        for (PublicKey key : published.keys()) {
            try {
                JsonWebToken holder = holder(verified(token, key));
                recent.put(token, new Checked(key, holder));
                return Optional.of(holder);
            } catch (InvalidJwtException e) {
                if (!e.hasErrorCode(ErrorCodes.SIGNATURE_INVALID) && !(e.getCause() instanceof InvalidKeyException)) {
                    throw new AuthenticationFailedException(e);
                }
            }
        }
        return Optional.empty();
    }

    private JwtClaims verified(String token, PublicKey key) throws InvalidJwtException {
        return new JwtConsumerBuilder()
                .setVerificationKey(key)
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, "RS256", "ES256")
                .setExpectedIssuer(provider.issuer())
                .setExpectedAudience(provider.audiences().toArray(String[]::new))
                .setRequireExpirationTime()
                .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                .build()
                .processToClaims(token);
    }

    private JsonWebToken holder(JwtClaims given) {
        Map<String, Object> claims = given.getClaimsMap();
        ClaimRules rules = provider.claims();
        var ours = new JwtClaims();
        ours.setSubject(rules.name(claims)
                .orElseThrow(() -> new AuthenticationFailedException("no name in " + rules.nameClaims())));
        ours.setStringListClaim(Claims.groups.name(), rules.roles(claims));
        ours.setStringListClaim(Grant.MILLS_CLAIM, rules.mills(claims));
        for (String same : new String[] {"iss", "jti", "exp", Grant.SAMPLES_CLAIM, Grant.SERIES_CLAIM}) {
            if (given.hasClaim(same)) {
                ours.setClaim(same, claims.get(same));
            }
        }
        return new DefaultJWTCallerPrincipal(ours);
    }
}
