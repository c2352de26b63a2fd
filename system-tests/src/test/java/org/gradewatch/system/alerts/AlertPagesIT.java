package org.gradewatch.system.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import org.gradewatch.events.AlertRaised;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.RaisedAlerts;
import org.gradewatch.harness.simulated.Receiver;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@SystemTest
class AlertPagesIT {
    private final RunningSystem system = RunningSystem.shared();

    @Test
    void anEngineerAddsTestsAndDeletesASubscription() throws Exception {
        String name = Unique.name("agency");
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).click("Subscriptions");
        try (var receiver = Receiver.accepting()) {
            browser.fill("subscription", name)
                    .fill("destination", "not an address")
                    .click("Add subscription");
            assertThat(browser.within("form .problem").text()).contains("must begin with https://");
            assertThat(browser.valueOf("subscription")).isEqualTo(name);
            browser.inspect("subscriptions");

            browser.fill("destination", receiver.url())
                    .click("Add subscription")
                    .inspect("subscription-secret");
            String secret = browser.within("#secret").text();
            browser.click("Go to the subscription").click("Send a test message").awaitText("Delivered");
            // The subscription takes every alert, so those of other tests may come first.
            Waiting.untilAsserted(() -> assertThat(receiver.calls())
                    .map(call -> call.verifiedWith(secret).get("type").asText())
                    .containsOnlyOnce("test"));
            assertThat(browser.inspect("subscription").text()).doesNotContain(secret);

            assertThat(browser.click("Delete subscription").text()).contains(name + " is deleted");
            system.engineer().get("/subscriptions/" + name).expect(404);
        } finally {
            system.engineer().delete("/subscriptions/" + name);
        }
    }

    @Test
    void anAlertIsAcknowledgedWithTheKeyboardAlone() {
        AlertRaised alert = RaisedAlerts.raise(system, Unique.name("program"));
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open("/alerts/" + alert.id());

        // Skip the menu, pass the link to the program, write a note and press the button.
        new Actions(browser.driver())
                .sendKeys(Keys.TAB, Keys.ENTER)
                .sendKeys(Keys.TAB, Keys.TAB, "By keyboard")
                .sendKeys(Keys.TAB, Keys.ENTER)
                .perform();

        assertThat(browser.awaitText("Acknowledged by test-agency").text()).contains("By keyboard");
    }

    @Test
    void theLinkInAnAlertLeadsThroughSigningInToAcknowledgingIt() {
        AlertRaised alert = RaisedAlerts.raise(system, Unique.name("program"));
        String link =
                system.agency().get("/alerts/" + alert.id()).json().get("url").asText();
        Browser browser = Browser.signedOut(system).open(link).inspect("sign-in");

        assertThat(browser.signIn("mistyped").text()).contains("That token is incomplete");
        assertThat(browser.signIn(system.token(Roles.AGENCY)).text()).contains(alert.message(), alert.nextStep());
        browser.fill("note", "Seen <i>today</i>").click("Acknowledge");

        assertThat(browser.text())
                .contains("Acknowledged by test-agency", "Seen <i>today</i>")
                .doesNotContain("Tokens");
        assertThat(browser.open("/tokens").inspect("forbidden").text()).contains("You may not do that");
        assertThat(browser.click("Sign out").open(link).path()).isEqualTo("/sign-in");
    }
}
