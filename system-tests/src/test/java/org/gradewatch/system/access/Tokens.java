package org.gradewatch.system.access;

import java.security.Key;
import java.time.Instant;
import java.util.List;
import org.gradewatch.harness.Unique;
import org.gradewatch.tokens.TokenSigner;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** Tokens that Gradewatch's own signer would not make. */
final class Tokens {
    private Tokens() {}

    static JwtClaims claims(String role) {
        var claims = new JwtClaims();
        claims.setJwtId(Unique.name("token"));
        claims.setIssuer(TokenSigner.ISSUER);
        claims.setAudience(TokenSigner.AUDIENCE);
        claims.setSubject("outsider");
        claims.setIssuedAtToNow();
        claims.setExpirationTime(NumericDate.fromSeconds(Instant.now().getEpochSecond() + 3600));
        claims.setStringListClaim("groups", List.of(role));
        return claims;
    }

    static String sign(JwtClaims claims, String algorithm, @Nullable Key key, @Nullable String keyId)
            throws JoseException {
        var signature = new JsonWebSignature();
        signature.setAlgorithmConstraints(AlgorithmConstraints.NO_CONSTRAINTS);
        signature.setAlgorithmHeaderValue(algorithm);
        signature.setPayload(claims.toJson());
        signature.setKey(key);
        if (keyId != null) {
            signature.setKeyIdHeaderValue(keyId);
        }
        return signature.getCompactSerialization();
    }
}
