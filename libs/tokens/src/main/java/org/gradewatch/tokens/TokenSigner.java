package org.gradewatch.tokens;

import java.io.IOException;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.time.Clock;
import java.util.UUID;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.lang.JoseException;

/** Signs bearer tokens as RS256 JWTs. */
public final class TokenSigner {
    public static final String ISSUER = "gradewatch";
    public static final String AUDIENCE = "gradewatch";

    private final PrivateKey key;
    private final Clock clock;

    /** A token, and the id by which it can be revoked. */
    public record Signed(String id, String token) {}

    public TokenSigner(PrivateKey key, Clock clock) {
        this.clock = clock;
        this.key = key;
    }

    public static TokenSigner from(Path privateKeyFile, Clock clock) throws IOException {
        return new TokenSigner(KeyFiles.readPrivateKey(privateKeyFile), clock);
    }

    public Signed sign(Grant grant) {
        String id = UUID.randomUUID().toString();
        var claims = new JwtClaims();
        claims.setJwtId(id);
        claims.setIssuer(ISSUER);
        claims.setAudience(AUDIENCE);
        claims.setSubject(grant.name());
        claims.setIssuedAt(NumericDate.fromSeconds(clock.instant().getEpochSecond()));
        claims.setExpirationTime(NumericDate.fromSeconds(grant.expiresAt().getEpochSecond()));
        claims.setStringListClaim("groups", grant.roles());
        claims.setStringListClaim(Grant.SAMPLES_CLAIM, grant.samples());
        claims.setStringListClaim(Grant.SERIES_CLAIM, grant.series());
        claims.setStringListClaim(Grant.MILLS_CLAIM, grant.mills());

        var signature = new JsonWebSignature();
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        signature.setPayload(claims.toJson());
        signature.setKey(key);
        try {
            return new Signed(id, signature.getCompactSerialization());
        } catch (JoseException e) {
            throw new IllegalStateException("the signing key cannot sign RS256 tokens", e);
        }
    }
}
