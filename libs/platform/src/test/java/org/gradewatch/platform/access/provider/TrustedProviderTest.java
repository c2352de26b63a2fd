package org.gradewatch.platform.access.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.security.AuthenticationFailedException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gradewatch.cli.stack.Ports;
import org.gradewatch.harness.simulated.PlayedProvider;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.tokens.SecretFile;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.keys.RsaKeyUtil;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustedProviderTest {
    private static final Map<String, Object> ENGINEER = Map.of("sub", "Engineer", "groups", List.of("lab"));
    private static final PublicJsonWebKey OTHER_KEY = PlayedProvider.newKey();

    private final URI issuer = URI.create("http://" + Ports.LOOPBACK + ":" + Ports.free());
    private final PlayedProvider played = new PlayedProvider(issuer);
    private final AtomicReference<Duration> later = new AtomicReference<>(Duration.ZERO);
    private final InstantSource time = () -> Instant.now().plus(later.get());
    private final List<TrustedProvider> made = new ArrayList<>();
    private final TrustedProvider trusted =
            trusting("SSO_ISSUER=" + issuer, "SSO_AUDIENCE=" + PlayedProvider.CLIENT, "SSO_ROLES=lab=engineer");
    private final String token = played.token(ENGINEER);

    TrustedProviderTest() throws IOException {}

    @AfterEach
    void stop() {
        played.close();
        made.forEach(one -> one.stop(new ShutdownEvent()));
    }

    @Test
    void aTokenForAnotherAudienceOrIssuerOrPastItsTimeIsRefused() {
        assertThat(trusted.holderOf(token).join().getGroups()).containsExactly("engineer");

        assertRefused(trusted.holderOf(played.token(Map.of("aud", "another-application"))));
        assertRefused(trusted.holderOf(played.token(Map.of("iss", issuer + "/other"))));
        assertRefused(trusted.holderOf(played.token(Map.of("exp", 1000))));
        assertRefused(trusted.holderOf("eyJhbGciOiJub25lIn0." + token.split("\\.")[1] + "."));
        assertThat(played.keyReadings()).isOne();
    }

    @Test
    void aNewKeyWorksAtOnceAmongMadeUpOnesThatReachTheProviderTwiceASecond() throws JoseException {
        String madeUp = played.token(ENGINEER, OTHER_KEY);
        PublicJsonWebKey next = EcJwkGenerator.generateJwk(EllipticCurves.P256);
        next.setAlgorithm("ES256");
        long began = System.nanoTime();
        trusted.holderOf(token).join();

        List<CompletableFuture<JsonWebToken>> flood =
                Stream.generate(() -> trusted.holderOf(madeUp)).limit(50).toList();
        played.keys().add(0, next);

        assertThat(trusted.holderOf(played.token(ENGINEER)).join().getName()).isEqualTo("sso:engineer");
        flood.forEach(TrustedProviderTest::assertRefused);
        assertThat((long) played.keyReadings())
                .isLessThanOrEqualTo(
                        1 + Duration.ofNanos(System.nanoTime() - began).toMillis() / 500);
    }

    @Test
    void aWithdrawnKeyStopsWorkingWithinHalfAMinute() {
        trusted.holderOf(token).join();

        played.keys().set(0, OTHER_KEY);
        later.set(Duration.ofSeconds(30));

        assertRefused(trusted.holderOf(token));
    }

    @Test
    void knownKeysServeForAnHourWhileTheProviderIsDown() {
        trusted.holderOf(token).join();
        played.close();

        later.set(Duration.ofMinutes(50));
        assertThat(trusted.holderOf(token).join().getName()).isEqualTo("sso:engineer");
        assertThat(trusted.holderOf(token)).as("with no second wait").isCompleted();

        later.set(Duration.ofMinutes(60));
        assertThatThrownBy(trusted.holderOf(token)::join)
                .cause()
                .isInstanceOfSatisfying(
                        Problem.class, down -> assertThat(down.status()).isEqualTo(503));
    }

    @Test
    void anIssuerThatIsWrittenOtherwiseThanTheProvidersIsNamed() {
        ProviderSettings slashed = trusting("SSO_ISSUER=" + issuer + "/", "SSO_ROLES=lab=engineer")
                .settings()
                .orElseThrow();

        assertThatThrownBy(() -> Published.readFrom(slashed))
                .hasMessage("GRADEWATCH_SSO_ISSUER must be as the provider writes it: " + issuer);
    }

    @Test
    void aProviderInPlaceOfOurKeyGivesTheNamesAndRolesThatItAlwaysDid() {
        TrustedProvider alone = byPublicKey("PUBLIC_KEY=" + issuer + "/keys");

        JsonWebToken holder = alone.holderOf(played.token(
                        Map.of("upn", "Engineer", "groups", List.of("engineer", "mill", "approver", "accounting"))))
                .join();

        assertThat(holder.getName()).isEqualTo("Engineer");
        assertThat(holder.getGroups()).containsExactly("engineer");
        assertThat(alone.replacesOurKey()).isTrue();
    }

    @Test
    void aProvidersKeyFileCanStandBesideOurs(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("provider.pem");
        SecretFile.write(file, RsaKeyUtil.pemEncode(played.keys().get(0).getPublicKey()));

        TrustedProvider beside = byPublicKey("PUBLIC_KEY=" + file, "OWN_PUBLIC_KEY=keys/public.pem");

        assertThat(beside.holderOf(token).join().getName()).isEqualTo("sso:engineer");
        assertThat(beside.replacesOurKey()).isFalse();
        assertThat(Environment.of("PUBLIC_KEY=" + file, "OWN_PUBLIC_KEY=keys/public.pem")
                        .getValue("mp.jwt.verify.publickey.location", String.class))
                .isEqualTo("keys/public.pem");
    }

    private TrustedProvider byPublicKey(String... variables) {
        return trusting(Stream.concat(
                        Stream.of("TOKEN_ISSUER=" + issuer, "TOKEN_AUDIENCE=" + PlayedProvider.CLIENT),
                        Stream.of(variables))
                .toArray(String[]::new));
    }

    private TrustedProvider trusting(String... variables) {
        var provider = new TrustedProvider(Environment.of(variables), time.withZone(ZoneOffset.UTC));
        made.add(provider);
        return provider;
    }

    private static void assertRefused(CompletableFuture<JsonWebToken> check) {
        assertThatThrownBy(check::join).hasCauseInstanceOf(AuthenticationFailedException.class);
    }
}
