package org.gradewatch.system.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.RaisedAlerts;
import org.gradewatch.harness.simulated.Receiver;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What holds for every form and every change through the API, shown on subscriptions and alerts. */
@SystemTest
class FormsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api engineer = system.engineer();
    private final String name = Unique.name("agency");
    private final String path = "/subscriptions/" + name;

    @AfterEach
    void deleteTheSubscription() {
        engineer.delete(path);
    }

    @Test
    void aFormSentSeveralTimesAtOnceActsOnceAndShowsItsSecretEachTime() {
        String form = "_key=k1&_creates=true&subscription=" + name + "&programs=" + name
                + "&destination=http%3A%2F%2F127.0.0.1%3A9%2Fhook";

        List<String> pages = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> engineer.outsideApi()
                                .post("/subscriptions", "application/x-www-form-urlencoded", form)
                                .expect(200)
                                .text(),
                        task -> new Thread(task).start()))
                .limit(4)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .distinct()
                .toList();

        assertThat(pages).singleElement().asString().contains("whsec_");
    }

    @Test
    void aRequestWithAKeyActsOnceAndTheKeyFitsNoOtherRequest() {
        Api keyed = system.admin().header("Idempotency-Key", name);
        var request = Map.of("name", name, "role", "agency");

        keyed.post("/tokens", Map.of("name", name, "role", "mistyped")).expect(422);
        Answer first = keyed.post("/tokens", request).expect(201);

        assertThat(keyed.post("/tokens", request).expect(201).json()).isEqualTo(first.json());
        assertThat(system.admin().items("/tokens?q=" + name)).hasSize(1);
        assertThat(keyed.post("/tokens", Map.of("name", "Another", "role", "agency"))
                        .expect(422)
                        .text())
                .contains("used for another request");
    }

    @Test
    void aChangeThatNamesAnOldTagIsRefusedWithWhatIsStoredNow() {
        Api outOfDate = engineer.header("If-Match", save("first@example.org").header("ETag"));
        String tag = save("second@example.org").header("ETag");

        assertThat(outOfDate
                        .delete(path)
                        .expect(412)
                        .json()
                        .at("/current/email")
                        .asText())
                .isEqualTo("second@example.org");
        engineer.header("If-Match", tag).delete(path).expect(204);
    }

    @Test
    void aStaleFormSaysWhatAColleagueChangedAndCanThenBeSent() {
        save("first@example.org");
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(path);
        browser.fill("destination", "mine@example.org");
        save("colleague@example.org");

        assertThat(browser.click("Save").inspect("stale-form").text()).contains("E-mail is now colleague@example.org");
        assertThat(storedEmail()).isEqualTo("colleague@example.org");

        assertThat(browser.click("Save").text()).contains("The subscription is saved.");
        assertThat(storedEmail()).isEqualTo("mine@example.org");
    }

    @Test
    void aStaleFormDoesNotBringADeletedSubscriptionBack() {
        save("first@example.org");
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/subscriptions");
        browser.fill("subscription", name).fill("destination", "second@example.org");
        assertThat(browser.click("Add subscription").text()).contains("already exists");

        browser.open(path).fill("destination", "mine@example.org");
        engineer.delete(path).expect(204);

        assertThat(browser.click("Save").text()).contains("no longer exists");
        engineer.get(path).expect(404);
    }

    @Test
    void whatWasTypedOutlivesTheSession() {
        AlertRaised alert = RaisedAlerts.raise(system, Unique.name("program"));
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open("/alerts/" + alert.id());
        browser.fill("note", "Rang the mill; 50 % & more");
        browser.driver().manage().deleteAllCookies();

        browser.click("Acknowledge").inspect("session-ended").signIn("mistyped").signIn(system.token(Roles.AGENCY));

        assertThat(browser.inspect("send-again").click("Send the form").text())
                .contains("Acknowledged by test-agency", "Rang the mill; 50 % & more");
    }

    @Test
    void aSecondPersonsNoteIsKeptBesideTheFirst() {
        String alert =
                "/alerts/" + RaisedAlerts.raise(system, Unique.name("program")).id();
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open(alert).fill("note", "Second note");
        engineer.post(alert + "/acknowledge", Map.of("note", "First note")).expect(200);

        assertThat(browser.click("Acknowledge").inspect("later-note").text())
                .contains("test-engineer had already acknowledged", "First note", "Second note");
    }

    @Test
    void sendAgainPressedTwiceSendsTheAlertOnce() throws IOException {
        try (var receiver = Receiver.accepting()) {
            engineer.put(path, Map.of("webhook_url", receiver.url(), "programs", List.of(name)))
                    .expect(200, 201);
            RaisedAlerts.raise(system, name);
            awaitDelivered(1);
            Runnable press = Browser.signedIn(system, Roles.ENGINEER).open(path).pressing("Send again");

            press.run();
            awaitDelivered(2);
            press.run();

            assertThat(awaitDelivered(2)).isEqualTo(2);
            assertThat(receiver.calls()).hasSize(2);
        }
    }

    @Test
    void aListIsSearchedSortedAndPagedInItsQuery() {
        Stream.of("b", "c", "a")
                .forEach(end -> system.admin()
                        .post("/tokens", Map.of("name", name + " 5% " + end, "role", "agency"))
                        .expect(201));
        String list = "/tokens?limit=2&q=" + name.toUpperCase(Locale.ROOT) + "+5%25";

        assertThat(system.admin().items(list))
                .map(token -> token.get("name").asText().substring(name.length() + 4))
                .containsExactly("a", "c", "b");
        assertThat(system.admin().items(list + "&sort=-name"))
                .map(token -> token.get("name").asText().substring(name.length() + 4))
                .containsExactly("c", "b", "a");
        assertThat(system.admin().get("/tokens?sort=colour").expect(422).text()).contains("name, role, issued_at");

        Browser browser = Browser.signedIn(system, Roles.ADMIN)
                .open("/tokens")
                .fill("q", name)
                .click("Search")
                .click("Holder");
        assertThat(browser.inspect("searched-list").within("tbody").text()).containsSubsequence("5% a", "5% b", "5% c");
        assertThat(browser.fill("q", "no such <b>").click("Search").text()).contains("Nothing matches “no such <b>”");
    }

    private Answer save(String email) {
        return engineer.put(path, Map.of("email", email, "programs", List.of(name)))
                .expect(200);
    }

    /** Waits until nothing is left to send, and answers how many attempts were made. */
    private int awaitDelivered(int leastAttempts) {
        return attemptsIn(engineer.await(
                "/deliveries?subscription=" + name,
                list -> attemptsIn(list) >= leastAttempts
                        && !list.findValuesAsText("state").contains("pending")));
    }

    private static int attemptsIn(JsonNode deliveries) {
        return deliveries.findValues("attempts").stream()
                .mapToInt(JsonNode::size)
                .sum();
    }

    private String storedEmail() {
        return engineer.get(path).json().get("email").asText();
    }
}
