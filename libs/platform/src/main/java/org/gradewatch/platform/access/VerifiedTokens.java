package org.gradewatch.platform.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipalFactory;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipal;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipalFactory;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.gradewatch.platform.access.provider.TrustedProvider;

/**
 * Remembers for up to a minute that one of our tokens was verified, since a rig sends the same one with every piece. Expiry is
 * checked on every request, and so is revocation, by {@link TokenRules}.
 */
@Singleton
@Alternative
@Priority(1)
class VerifiedTokens extends JWTCallerPrincipalFactory {
    private final JWTCallerPrincipalFactory verifier = new DefaultJWTCallerPrincipalFactory();
    private final Cache<String, JWTCallerPrincipal> recent = Caffeine.newBuilder()
            .maximumSize(2000)
            .expireAfter(Expiry.writing((String token, JWTCallerPrincipal caller) -> lifetime()))
            .executor(Runnable::run)
            .build();
    private final Clock clock;
    private final boolean hasOwnKey;

    VerifiedTokens(Clock clock, TrustedProvider provider) {
        this.clock = clock;
        hasOwnKey = !provider.replacesOurKey();
    }

    @Override
    public JWTCallerPrincipal parse(String token, JWTAuthContextInfo rules) throws ParseException {
        if (!hasOwnKey) {
            throw new ParseException("the only key is the provider's");
        }
        JWTCallerPrincipal known = recent.getIfPresent(token);
        if (known != null && clock.instant().getEpochSecond() < known.getExpirationTime()) {
            return known;
        }
        JWTCallerPrincipal verified = verifier.parse(token, rules);
        recent.put(token, verified);
        return verified;
    }

    /** Random, since a hundred rigs whose tokens fell due together would stall every request for 0.1 s or more. */
    private static Duration lifetime() {
        return Duration.ofMillis(ThreadLocalRandom.current().nextLong(20_000, 60_000));
    }
}
