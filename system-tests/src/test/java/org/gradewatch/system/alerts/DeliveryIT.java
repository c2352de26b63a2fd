package org.gradewatch.system.alerts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.Mailbox;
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

@SystemTest
class DeliveryIT {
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
    void aRedirectedWebhookIsNotFollowedButRetriedUnderTheSameId() throws Exception {
        try (var receiver =
                new Receiver(call -> call == 1 ? Reply.of(307).with("Location", "/moved") : Reply.of(200))) {
            String secret = subscribe(receiver).get("secret").asText();
            AlertRaised alert = RaisedAlerts.raise(system, program);

            assertThat(awaitDelivery("delivered").findValuesAsText("status")).containsExactly("307", "200");
            assertThat(receiver.calls()).extracting(Call::id).containsExactly(alert.id(), alert.id());
            assertThat(receiver.calls()).extracting(Call::path).containsOnly("/hooks/lumber");
            JsonNode body = receiver.calls().get(1).verifiedWith(secret);
            assertThat(body.fieldNames()).toIterable().containsExactly("type", "timestamp", "data");
            assertThat(body.get("type").asText()).isEqualTo("action_level_reached");
            assertThat(body.get("data"))
                    .isEqualTo(api.get("/alerts/" + alert.id()).json());
            assertThat(api.outsideApi().get("/q/metrics").text())
                    .containsPattern(
                            "gradewatch_delivery_attempts_total\\{channel=\"webhook\",outcome=\"retrying\"} [1-9]");
        }
    }

    @Test
    void anAlertThatArrivesTwiceIsDeliveredOnceAndOnlyToItsProgramsSubscribers() throws Exception {
        try (var receiver = Receiver.accepting()) {
            subscribe(receiver);
            RaisedAlerts.raise(system, Unique.name("other"));
            AlertRaised first = RaisedAlerts.publish(system, RaisedAlerts.raise(system, program));
            AlertRaised second = RaisedAlerts.raise(system, program);

            assertThat(receiver.awaitCalls(2)).extracting(Call::id).containsExactly(first.id(), second.id());
            assertThat(api.items("/deliveries?subscription=" + name)).hasSize(2);
        }
    }

    @Test
    void retryAfterHoldsBackEveryMessageToThatReceiver() throws Exception {
        try (var receiver = new Receiver(call -> call == 1 ? Reply.of(429).with("Retry-After", "3") : Reply.of(200))) {
            subscribe(receiver);
            RaisedAlerts.raise(system, program);
            RaisedAlerts.raise(system, program);

            List<Call> calls = receiver.awaitCalls(3);
            assertThat(Duration.between(calls.get(0).at(), calls.get(1).at()))
                    .isGreaterThanOrEqualTo(Duration.ofSeconds(3));
        }
    }

    @Test
    void goneDisablesTheSubscriptionUntilItIsSavedAndTheAlertCanThenBeResent() throws Exception {
        try (var receiver = new Receiver(call -> Reply.of(call == 1 ? 410 : 200))) {
            subscribe(receiver);
            AlertRaised alert = RaisedAlerts.raise(system, program);
            String resend = "/deliveries/" + awaitDelivery("failed").get("id") + "/resend";

            assertThat(api.get(subscription).json().get("enabled").asBoolean()).isFalse();
            RaisedAlerts.raise(system, program);
            assertThat(api.items("/deliveries?subscription=" + name)).hasSize(1);
            api.post(resend).expect(409);

            subscribe(receiver);
            api.post(resend).expect(202);
            assertThat(receiver.awaitCalls(2)).extracting(Call::id).containsExactly(alert.id(), alert.id());
        }
    }

    @Test
    void aReceiverThatDoesNotAnswerHoldsUpNoOther() throws Exception {
        var release = new CountDownLatch(1);
        String other = "/subscriptions/" + Unique.name("prompt");
        try (var slow = new Receiver(call -> Reply.of(200).after(release));
                var prompt = Receiver.accepting()) {
            subscribe(slow);
            api.put(other, Map.of("webhook_url", prompt.url(), "programs", List.of(program)))
                    .expect(200);
            RaisedAlerts.raise(system, program);
            slow.awaitCalls(1);
            RaisedAlerts.raise(system, program);
            prompt.awaitCalls(2);

            assertThat(api.items("/deliveries?subscription=" + name))
                    .allMatch(delivery -> delivery.get("attempts").isEmpty());
            release.countDown();
            assertThat(slow.awaitCalls(2)).extracting(Call::id).doesNotHaveDuplicates();
        } finally {
            api.delete(other);
        }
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

    @Test
    void theSecretIsShownOnceAndCanBeReplaced() throws Exception {
        try (var receiver = Receiver.accepting()) {
            String old = subscribe(receiver).get("secret").asText();
            assertThat(old).startsWith("whsec_");
            assertThat(subscribe(receiver).has("secret")).isFalse();
            assertThat(api.get(subscription).text() + api.get("/subscriptions").text())
                    .doesNotContain("whsec_");
            assertThat(system.agency().get(subscription).expect(200).text()).doesNotContain("/hooks/lumber");

            String fresh = api.post(subscription + "/secret")
                    .expect(200)
                    .json()
                    .get("secret")
                    .asText();
            api.post(subscription + "/test").expect(202);

            Call test = receiver.awaitCalls(1).get(0);
            assertThat(test.verifiedWith(fresh).get("type").asText()).isEqualTo("test");
            assertThatThrownBy(() -> test.verifiedWith(old)).isInstanceOf(WebhookVerificationException.class);
        }
    }

    @Test
    void mailWaitsForItsServerAndKeepsASpeciesNameOutOfTheHeaders() throws Exception {
        String address = name + "@example.org";
        api.put(subscription, Map.of("email", address, "programs", List.of(program)))
                .expect(200);
        AlertRaised alert = RaisedAlerts.raise(system, program, "Épicéa <b>\r\nX-Injected: yes");
        api.await(subscription, waiting -> waiting.has("warning"));

        try (var mailbox = new Mailbox(system)) {
            MimeMessage mail = mailbox.await(address, alert.id());

            assertThat(mail.getHeader("X-Injected")).isNull();
            assertThat(mail.getSubject())
                    .isEqualTo("[Gradewatch] Épicéa <b> X-Injected: yes: Action level reached for MOR");
            assertThat(mail.getContentType()).startsWith("text/plain");
            assertThat((String) mail.getContent())
                    .contains("Épicéa <b>", "12 % lower", "D1990 14.2", "Test a second sample.")
                    .contains(system.url() + "/alerts/" + alert.id());
        }
    }

    @Test
    void deletingASubscriptionCancelsWhatWaitsAndKeepsTheLog() throws Exception {
        try (var receiver = new Receiver(call -> Reply.of(503).with("Retry-After", "600"))) {
            subscribe(receiver);
            RaisedAlerts.raise(system, program);
            api.await(subscription, failing -> failing.has("warning"));

            api.delete(subscription).expect(204);

            assertThat(awaitDelivery("cancelled").get("attempts")).hasSize(1);
            api.get(subscription).expect(404);
        }
    }

    @Test
    void aDestinationThatCannotWorkIsRefusedByItsField() {
        assertThat(refusedField(Map.of("webhook_url", "ftp://127.0.0.1/hook"))).isEqualTo("webhook_url");
        assertThat(refusedField(Map.of("email", "one@example.org, two@example.org")))
                .isEqualTo("email");
        assertThat(refusedField(Map.of("email", "one@example.org", "webhook_url", "http://127.0.0.1/")))
                .isEqualTo("webhook_url");
        assertThat(refusedField(Map.of())).isEqualTo("webhook_url");
    }

    private String refusedField(Map<String, String> body) {
        return api.put(subscription, body).expect(422).json().get("field").asText();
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
