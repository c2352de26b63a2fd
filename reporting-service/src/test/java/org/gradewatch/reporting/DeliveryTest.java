package org.gradewatch.reporting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.gradewatch.api.alerts.AlertFigures;
import org.gradewatch.api.signoffs.AwaitedSignOff;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.SignedOff;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Mailbox;
import org.gradewatch.harness.simulated.RaisedAlerts;
import org.gradewatch.harness.simulated.Receiver;
import org.gradewatch.harness.simulated.Receiver.Call;
import org.gradewatch.harness.simulated.Receiver.Reply;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class DeliveryTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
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
            AlertRaised alert = RaisedAlerts.raise(service, program);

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
    void aRequestForASignOffReachesOnlyThoseWhoAskForItAndIsAnsweredByAnEarlierSignOff() throws Exception {
        var subject = new SignOffSubject(SignOffSubject.Kind.STUDY, program, 1);
        Api approver = service.as("test-approver", Roles.APPROVER);
        try (var receiver = Receiver.accepting()) {
            api.put(subscription, Map.of("webhook_url", receiver.url())).expect(200);
            service.events().publish(new SignedOff(subject, "test-approver", Instant.now()));
            askToSignOff(subject);
            approver.await(
                    "/alerts/" + subject.alertId(),
                    alert -> alert.at("/acknowledgement/by").asText().equals("test-approver"));

            api.put(subscription, Map.of("webhook_url", receiver.url(), "sign_offs", true))
                    .expect(200);
            String second = askToSignOff(new SignOffSubject(SignOffSubject.Kind.STUDY, program, 2));

            assertThat(receiver.awaitCalls(1)).extracting(Call::id).containsExactly(second);
        }
        assertThat(approver.items("/alerts?q=" + program)).hasSize(2);
        assertThat(service.admin().items("/alerts?q=" + program))
                .as("their maker")
                .isEmpty();
        assertThat(api.items("/alerts?q=" + program)).isEmpty();
        assertThat(api.items("/alerts?type=sign_off_required&q=" + program)).hasSize(2);
    }

    private String askToSignOff(SignOffSubject subject) {
        var figures =
                new AlertFigures(null, null, null, new AwaitedSignOff(subject, List.of("test-admin"), Instant.now()));
        return RaisedAlerts.publish(
                        service,
                        new AlertRaised(
                                subject.alertId(),
                                AlertType.SIGN_OFF_REQUIRED,
                                null,
                                program,
                                null,
                                program,
                                "Sign off",
                                "A version waits.",
                                "ISO/IEC 17025 7.8",
                                "Read it.",
                                Json.tree(figures),
                                Instant.now()))
                .id();
    }

    @Test
    void anAlertThatArrivesTwiceIsDeliveredOnceAndOnlyToItsProgramsSubscribers() throws Exception {
        try (var receiver = Receiver.accepting()) {
            subscribe(receiver);
            RaisedAlerts.raise(service, Unique.name("other"));
            AlertRaised first = RaisedAlerts.publish(service, RaisedAlerts.raise(service, program));
            AlertRaised second = RaisedAlerts.raise(service, program);

            assertThat(receiver.awaitCalls(2)).extracting(Call::id).containsExactly(first.id(), second.id());
            assertThat(api.items("/deliveries?subscription=" + name)).hasSize(2);
        }
    }

    @Test
    void retryAfterHoldsBackEveryMessageToThatReceiver() throws Exception {
        try (var receiver =
                new Receiver(call -> call == 1 ? Reply.of(429).with("Retry-After", "3600") : Reply.of(200))) {
            subscribe(receiver);
            RaisedAlerts.raise(service, program);
            RaisedAlerts.raise(service, program);
            api.await(subscription, failing -> failing.has("warning"));

            advanceAndDispatch(Duration.ofMinutes(50));
            assertThat(receiver.calls()).hasSize(1);

            service.clock().advance(Duration.ofMinutes(10));
            assertThat(receiver.awaitCalls(3).subList(1, 3))
                    .allMatch(
                            call -> secondsOf(call) - secondsOf(receiver.calls().get(0)) >= 3600);
        }
    }

    @Test
    void aReceiverThatStaysDownIsTriedThirteenTimesOverThreeDaysAndThenGivenUp() throws Exception {
        try (var receiver = new Receiver(call -> Reply.of(503))) {
            subscribe(receiver);
            RaisedAlerts.raise(service, program);

            Waiting.until("the delivery has failed for good", () -> {
                service.clock().advance(Duration.ofHours(2));
                return !api.items("/deliveries?state=failed&subscription=" + name)
                        .isEmpty();
            });

            List<Call> calls = receiver.calls();
            assertThat(calls).hasSize(13);
            assertThat(Duration.ofSeconds(secondsOf(calls.get(12)) - secondsOf(calls.get(0))))
                    .isGreaterThan(Duration.ofDays(3));
        }
    }

    @Test
    void goneDisablesTheSubscriptionUntilItIsSavedAndTheAlertCanThenBeResent() throws Exception {
        try (var receiver = new Receiver(call -> Reply.of(call == 1 ? 410 : 200))) {
            subscribe(receiver);
            AlertRaised alert = RaisedAlerts.raise(service, program);
            String resend = "/deliveries/" + awaitDelivery("failed").get("id") + "/resend";

            assertThat(api.get(subscription).json().get("enabled").asBoolean()).isFalse();
            RaisedAlerts.raise(service, program);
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
            RaisedAlerts.raise(service, program);
            slow.awaitCalls(1);
            RaisedAlerts.raise(service, program);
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
    void theSecretIsShownOnceAndCanBeReplaced() throws Exception {
        try (var receiver = Receiver.accepting()) {
            String old = subscribe(receiver).get("secret").asText();
            assertThat(old).startsWith("whsec_");
            assertThat(subscribe(receiver).has("secret")).isFalse();
            assertThat(api.get(subscription).text() + api.get("/subscriptions").text())
                    .doesNotContain("whsec_");
            service.agency().get(subscription).expect(404);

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
        AlertRaised alert = RaisedAlerts.raise(service, program, "Épicéa <b>\r\nX-Injected: yes");
        api.await(subscription, waiting -> waiting.has("warning"));

        try (var mailbox = new Mailbox(service)) {
            MimeMessage mail = mailbox.await(address, alert.id());

            assertThat(mail.getHeader("X-Injected")).isNull();
            assertThat(mail.getSubject())
                    .isEqualTo("[Gradewatch] Épicéa <b> X-Injected: yes: Action level reached for MOR");
            assertThat(mail.getContentType()).startsWith("text/plain");
            assertThat((String) mail.getContent())
                    .contains("Épicéa <b>", "12 % lower", "D1990 14.2", "Test a second sample.")
                    .contains(service.url() + "/alerts/" + alert.id());
        }
    }

    @Test
    void deletingASubscriptionCancelsWhatWaitsAndKeepsTheLog() throws Exception {
        try (var receiver = new Receiver(call -> Reply.of(503).with("Retry-After", "600"))) {
            subscribe(receiver);
            RaisedAlerts.raise(service, program);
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

    /** Another receiver's test message shows that the dispatcher has looked at what is due. */
    private void advanceAndDispatch(Duration time) throws Exception {
        service.clock().advance(time);
        String other = "/subscriptions/" + Unique.name("witness");
        try (var witness = Receiver.accepting()) {
            api.put(other, Map.of("webhook_url", witness.url(), "programs", List.of(program)))
                    .expect(200);
            api.post(other + "/test").expect(202);
            witness.awaitCalls(1);
        } finally {
            api.delete(other);
        }
    }

    private static long secondsOf(Call call) {
        return call.headers().firstValueAsLong("webhook-timestamp").orElseThrow();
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
