package org.gradewatch.tokens;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;

/** What a token says of itself, with its signature unchecked: grounds to refuse or renew it, never to admit it. */
public record UncheckedToken(String token) {
    private static final JwtConsumer READER = new JwtConsumerBuilder()
            .setSkipAllValidators()
            .setDisableRequireSignature()
            .setSkipSignatureVerification()
            .build();

    public Optional<String> id() {
        return claims().map(claims -> claims.getClaimValueAsString("jti"));
    }

    public Optional<String> holder() {
        return claims().map(claims -> claims.getClaimValueAsString("sub"));
    }

    public Optional<String> issuer() {
        return claims().map(claims -> claims.getClaimValueAsString("iss"));
    }

    public Optional<Instant> expiry() {
        return claims().map(claims -> claims.getClaimValue("exp") instanceof Number seconds
                ? Instant.ofEpochSecond(seconds.longValue())
                : null);
    }

    /** Empty if it is no JWT. */
    public Map<String, Object> allClaims() {
        return claims().map(JwtClaims::getClaimsMap).orElse(Map.of());
    }

    private Optional<JwtClaims> claims() {
        try {
            return Optional.of(READER.processToClaims(token));
        } catch (InvalidJwtException notAToken) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return "token " + id().orElse("without an id");
    }
}
