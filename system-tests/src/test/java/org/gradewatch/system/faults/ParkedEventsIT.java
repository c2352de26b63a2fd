package org.gradewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Json;
import org.gradewatch.events.TokenRevoked;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.KafkaAccess;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.gradewatch.tokens.TokenSigner;
import org.junit.jupiter.api.Test;

@SystemTest
class ParkedEventsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api admin = system.admin();
    private final String eventId = Unique.name("event");

    @Test
    void anUndecodableEventIsKeptWithItsBytesUntilItIsDiscarded() throws Exception {
        byte[] garbage = {0, -1, '{', 7};
        try (var kafka = new KafkaAccess(system)) {
            kafka.publish(TokenRevoked.TYPE, eventId, garbage);
        }
        for (StackService service : StackService.values()) {
            JsonNode parked = awaitParked(service);
            assertThat(Base64.getDecoder().decode(parked.path("data_base64").asText()))
                    .isEqualTo(garbage);
            String path = route(service) + "/" + parked.get("id");
            admin.post(path + "/retry").expect(409);
            assertThat(parkedAt(service)).hasSize(1);
            admin.delete(path).expect(200);
            assertThat(parkedAt(service)).isEmpty();
        }
    }

    @Test
    void aParkedEventTakesEffectWhenRetriedAfterItsCauseIsMended() throws Exception {
        var grant = new Grant(
                "leaver", Roles.AGENCY, List.of(), List.of(), Instant.now().plusSeconds(3600));
        TokenSigner.Signed signed = TokenSigner.from(system.folder().privateKey(), Clock.systemUTC())
                .sign(grant);
        Api leaver = system.withToken(signed.token()).at(system.urlOf(StackService.INGEST));
        JsonNode parked;
        try (var kafka = new KafkaAccess(system);
                Connection connection = system.connect(StackService.INGEST);
                Statement ingest = connection.createStatement()) {
            ingest.execute("alter table revoked_token add constraint defect check (id <> '" + signed.id() + "')");
            try {
                kafka.publish(TokenRevoked.TYPE, eventId, Json.bytes(new TokenRevoked(signed.id(), Instant.now())));
                parked = awaitParked(StackService.INGEST);
            } finally {
                ingest.execute("alter table revoked_token drop constraint defect");
            }
        }
        leaver.get("/samples").expect(200);

        admin.post(route(StackService.INGEST) + "/" + parked.get("id") + "/retry")
                .expect(200);

        leaver.get("/samples").expect(401);
        assertThat(parkedAt(StackService.INGEST)).isEmpty();
    }

    private JsonNode awaitParked(StackService service) {
        return Waiting.patiently()
                .until(() -> parkedAt(service), found -> !found.isEmpty())
                .get(0);
    }

    private List<JsonNode> parkedAt(StackService service) {
        return admin.items(route(service)).stream()
                .filter(parked -> parked.path("event_id").asText().equals(eventId))
                .toList();
    }

    private static String route(StackService service) {
        return "/services/" + service.id() + "/parked-events";
    }
}
