package org.gradewatch.system.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.RaisedAlerts;
import org.gradewatch.harness.simulated.Receiver;
import org.gradewatch.harness.simulated.Receiver.Call;
import org.gradewatch.harness.simulated.Receiver.Reply;
import org.gradewatch.system.harness.Children;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@SystemTest
@Isolated("kills the shared front door")
class KilledDeliveryIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String program = Unique.name("program");
    private final String name = Unique.name("agency");
    private final String subscription = "/subscriptions/" + name;

    @AfterEach
    void unsubscribe() {
        api.delete(subscription);
    }

    @Test
    @Tag("long")
    void aDeliveryUnderWayWhenTheServiceIsKilledIsSentAgainUnderTheSameId() throws Exception {
        var never = new CountDownLatch(1);
        try (var receiver = new Receiver(call -> call == 1 ? Reply.of(200).after(never) : Reply.of(200))) {
            String secret = subscribe(receiver).get("secret").asText();
            AlertRaised alert = RaisedAlerts.raise(system, program);
            receiver.awaitCalls(1);

            new Children(system).killAndAwaitReturn("reporting", false);

            assertThat(awaitDelivery("delivered").get("attempts")).hasSize(1);
            assertThat(receiver.calls()).extracting(Call::id).containsExactly(alert.id(), alert.id());
            assertThat(receiver.calls()
                            .get(1)
                            .verifiedWith(secret)
                            .at("/data/id")
                            .asText())
                    .isEqualTo(alert.id());
        }
    }

    private JsonNode subscribe(Receiver receiver) {
        return api.put(subscription, Map.of("webhook_url", receiver.url(), "programs", List.of(program)))
                .expect(200)
                .json();
    }

    private JsonNode awaitDelivery(String state) {
        return api.await(
                        "/deliveries?subscription=" + name + "&state=" + state,
                        log -> !log.get("items").isEmpty())
                .at("/items/0");
    }
}
