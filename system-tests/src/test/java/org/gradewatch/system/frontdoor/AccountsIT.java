package org.gradewatch.system.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Account;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

@SystemTest
class AccountsIT {
    private final RunningSystem system = RunningSystem.shared();

    @Test
    void anInvitedEngineerSetsAPasswordWorksUnderTheirNameAndFeelsEachChangeAtOnce() {
        var engineer = new Account(system, Unique.name("Test engineer"));
        String route = "/users/" + engineer.name().replace(" ", "%20");
        Browser browser = Browser.signedIn(system, Roles.ADMIN).click("People");
        browser.fill("name", engineer.name()).click("Invite");
        assertThat(browser.text()).contains("Choose one or more roles");
        String link = Account.invite(browser, engineer.name(), Roles.ENGINEER);
        browser.inspect("invited").click("Back to the people").inspect("people");

        browser = Browser.signedOut(system).open(link).fill("password", "pine").fill("again", "pine");
        assertThat(browser.click("Set password and sign in")
                        .inspect("set-password")
                        .text())
                .contains("too short: it has 4 characters");
        assertThat(engineer.accept(link).text()).contains("Your password is set");
        assertThat(Browser.signedOut(system).open(link).text()).contains("This link no longer works");
        browser.click("Sign in")
                .fill("name", engineer.name())
                .fill("password", "a slip")
                .click("Sign in");
        assertThat(browser.inspect("sign-in").text()).contains("do not open an account");

        String series = Unique.name("misspelt");
        browser = engineer.signIn().click("Tokens");
        browser.fill("name", series).fill("series", series).click("Issue token");
        assertThat(browser.text()).contains("There is no series named " + series);
        assertThat(browser.open("/tokens?q=" + series).text()).contains("by " + engineer.name());
        browser.open("/samples");
        assertThat(browser.within("h1").text()).isEqualTo("Samples");

        system.admin().put(route, Map.of("roles", List.of(Roles.AGENCY))).expect(200);
        assertThat(browser.click("Tokens").text()).contains("You may not do that");

        assertThat(browser.click(engineer.name()).inspect("account").text()).contains("Reader", "This one");
        assertThat(browser.click("End").text()).contains("That session is ended");
        assertThat(system.admin().items(route + "/sessions")).hasSize(1);

        browser = Browser.signedIn(system, Roles.ADMIN).open(route).inspect("person");
        browser.tick("roles", Roles.APPROVER).click("Save").click("Disable");
        assertThat(browser.text()).contains("is disabled", "not signed in anywhere");
        assertThat(system.admin().get(route).json().path("roles")).hasToString("[\"agency\",\"approver\"]");
        assertThat(system.admin()
                        .put(route, Map.of("roles", List.of(Roles.AGENCY)))
                        .json()
                        .path("disabled")
                        .asBoolean())
                .isTrue();
    }
}
