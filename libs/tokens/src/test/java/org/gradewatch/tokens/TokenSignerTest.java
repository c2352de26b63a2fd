package org.gradewatch.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.InvalidJwtSignatureException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.RsaKeyUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenSignerTest {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
    private static final Clock CLOCK = Clock.fixed(NOON, ZoneOffset.UTC);
    private static final Grant RIG =
            new Grant("Rig 2", Roles.RIG, List.of("pine"), List.of("line"), NOON.plusSeconds(60));

    @TempDir
    Path folder;

    @BeforeEach
    void makeKeys() throws IOException {
        KeyFiles.generate(folder.resolve("private.pem"), folder.resolve("public.pem"));
    }

    @Test
    void thePublicKeyVerifiesATokenThatHoldsItsGrantAndTheClocksTime() throws Exception {
        TokenSigner.Signed signed = sign();

        JwtClaims claims = verify(signed.token());

        assertThat(claims.getJwtId()).isEqualTo(signed.id()).isNotEqualTo(sign().id());
        assertThat(claims.getSubject()).isEqualTo("Rig 2");
        assertThat(claims.getIssuedAt().getValue()).isEqualTo(NOON.getEpochSecond());
        assertThat(claims.getStringListClaimValue("groups")).containsExactly("rig");
        assertThat(claims.getStringListClaimValue("samples")).containsExactly("pine");
        assertThat(claims.getStringListClaimValue("series")).containsExactly("line");
    }

    @Test
    void newKeysEndTheTokensOfTheOldOnes() throws Exception {
        String old = sign().token();

        makeKeys();

        assertThatThrownBy(() -> verify(old)).isInstanceOf(InvalidJwtSignatureException.class);
    }

    @Test
    void anUncheckedTokenTellsItsIdAndExpiryAndNeverPrintsItself() throws IOException {
        TokenSigner.Signed signed = sign();

        var token = new UncheckedToken(signed.token());

        assertThat(token.id()).contains(signed.id());
        assertThat(token.expiry()).contains(RIG.expiresAt());
        assertThat(token.toString()).doesNotContain(signed.token());
        assertThat(new UncheckedToken("cut.short").id()).isEmpty();
    }

    @Test
    void onlyItsOwnerCanReadThePrivateKey() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("private.pem"))))
                .isEqualTo("rw-------");
    }

    @Test
    void aFileThatIsNoPrivateKeyIsRefusedByName() {
        assertThatThrownBy(() -> TokenSigner.from(folder.resolve("public.pem"), CLOCK))
                .hasMessageContaining("public.pem is not an RSA private key");
    }

    @Test
    void aGrantNeedsAKnownRoleAndARigSomewhereToSend() {
        assertThatThrownBy(() -> new Grant("Desk", "owner", List.of(), List.of(), NOON))
                .hasMessageContaining("is not a role");
        assertThatThrownBy(() -> new Grant("Rig", Roles.RIG, List.of(), List.of(), NOON))
                .hasMessageContaining("must name the samples or series");
    }

    private TokenSigner.Signed sign() throws IOException {
        return TokenSigner.from(folder.resolve("private.pem"), CLOCK).sign(RIG);
    }

    private JwtClaims verify(String token) throws Exception {
        return new JwtConsumerBuilder()
                .setVerificationKey(new RsaKeyUtil().fromPemEncoded(Files.readString(folder.resolve("public.pem"))))
                .setExpectedIssuer("gradewatch")
                .setExpectedAudience("gradewatch")
                .setEvaluationTime(NumericDate.fromSeconds(NOON.getEpochSecond()))
                .build()
                .processToClaims(token);
    }
}
