package org.gradewatch.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.PlayedProvider.person;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gradewatch.events.PersonDisabled;
import org.gradewatch.events.TokenRevoked;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.PlayedProvider;
import org.gradewatch.platform.access.DisabledPeople;
import org.gradewatch.tokens.UncheckedToken;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The service was started while its provider was down. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class ProviderAccessTest {
    private static final String NOTES = "/notes/access";

    private final RunningService service = RunningService.get();
    private final String name = Unique.name("reader");
    private PlayedProvider provider;

    @Inject
    DisabledPeople disabled;

    @BeforeEach
    void startProvider() throws IOException {
        provider = new PlayedProvider(service.provider());
    }

    @AfterEach
    void stopProvider() {
        provider.close();
    }

    @Test
    void theProvidersTokensWorkBesideOursWithTheRolesThatAreMapped() {
        as(person(name, "lab-engineers")).get(NOTES).expect(200);
        service.admin().post("/services/notes/replay").expect(200);

        as(person(name, "lab-engineers")).post("/services/notes/replay").expect(403);
        Map<String, Object> unmapped = person(name, "admin");
        unmapped.put("groups", "admin");
        as(unmapped).get(NOTES).expect(403);
        Map<String, Object> asOurs = person(name, "lab-engineers");
        asOurs.putAll(Map.of("iss", "gradewatch", "aud", "gradewatch"));
        as(asOurs).get(NOTES).expect(401);
    }

    @Test
    void aProviderThatHangsGives503AndHoldsUpNoneOfOurTokens() throws IOException {
        Api reader = as(person(name, "lab-readers"));
        provider.close();

        try (var hanging = new ServerSocket(service.provider().getPort(), 9, InetAddress.getLoopbackAddress())) {
            hanging.setSoTimeout((int) Waiting.LIMIT.toMillis());
            CompletableFuture<Answer> waiting = CompletableFuture.supplyAsync(() -> reader.get(NOTES));
            try (var unanswered = hanging.accept()) {
                service.agency().get(NOTES).expect(200);

                Answer down = waiting.join().expect(503);
                assertThat(down.header("Retry-After")).isEqualTo("5");
                assertThat(down.json().path("detail").asText()).startsWith("The identity provider is not answering");
            }
        }
    }

    @Test
    void aProvidersTokenCanBeRevokedByItsId() {
        String token = provider.token(person(name, "lab-readers"));
        service.withToken(token).get(NOTES).expect(200);

        service.events().publish(new TokenRevoked(new UncheckedToken(token).id().orElseThrow(), Instant.now()));

        Waiting.untilAsserted(() -> service.withToken(token).get(NOTES).expect(401));
    }

    @Test
    void aDisabledPersonIsRefusedUntilLetInAgainAndAnOlderEventChangesNothing() {
        Api reader = as(person(name, "lab-readers"));
        Api other = as(person(name + "-other", "lab-readers"));
        Instant now = Instant.now();

        service.events().publish(new PersonDisabled("sso:" + name, true, now));
        Waiting.untilAsserted(() -> reader.get(NOTES).expect(401));
        other.get(NOTES).expect(200);
        service.as(name, "agency").get(NOTES).expect(200);

        QuarkusTransaction.requiringNew().run(() -> {
            disabled.handle(new PersonDisabled("sso:" + name, false, now.plusSeconds(2)));
            disabled.handle(new PersonDisabled("sso:" + name, true, now.plusSeconds(1)));
        });
        Waiting.untilAsserted(() -> reader.get(NOTES).expect(200));
    }

    private Api as(Map<String, Object> claims) {
        return service.withToken(provider.token(claims));
    }
}
