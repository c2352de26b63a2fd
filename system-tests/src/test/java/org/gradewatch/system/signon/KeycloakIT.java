package org.gradewatch.system.signon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Pieces;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** A real Keycloak and a real browser. It is one story, since Keycloak takes long to start. */
@SystemTest
@Order(5)
class KeycloakIT {
    private static final String BUTTON = "Sign in with Agency login";

    private final Path installed = Keycloak.installed();
    private final RunningSystem system = RunningSystem.shared();
    private final String sample = Unique.name("beside-keycloak");

    @Test
    void peopleSignInThroughKeycloakWhileARigGoesOnSending() throws Exception {
        var stop = new CountDownLatch(1);
        var thread = Executors.newSingleThreadExecutor();
        try {
            var sent = thread.submit(() -> sendUntil(stop));
            tellTheStory();
            stop.countDown();

            int acknowledged = sent.get();
            assertThat(system.agency()
                            .get("/samples/" + sample)
                            .expect(200)
                            .json()
                            .path("count")
                            .asInt())
                    .isEqualTo(acknowledged)
                    .isGreaterThan(1);
        } finally {
            thread.shutdownNow();
        }
    }

    private void tellTheStory() throws IOException {
        Browser browser;
        try (var keycloak = new Keycloak(installed, system.url())) {
            browser = Browser.signedOut(system);
            anEngineerSignsInAndOut(browser);
            anAccountantIsToldWhatToAskFor(browser);

            Api before = system.withToken(keycloak.tokenOf("engineer"));
            before.get("/samples/" + sample).expect(200);
            keycloak.rotateKey();
            Api after = system.withToken(keycloak.tokenOf("engineer"));
            List.of("/samples", "/studies", "/programs", "/alerts")
                    .forEach(path -> after.get(path).expect(200));
            aMillsUserSignsInUnderTheNewKey(browser);
            assertThat(system.withToken(keycloak.tokenOf("mill-user"))
                            .get("/studies")
                            .status())
                    .isEqualTo(403);

            anAdminShutsTheEngineerOut(after);
        }
        browser = Browser.signedOut(system).open("/alerts").click(BUTTON);
        assertThat(browser.text()).contains("Single sign-on is not answering");
        assertThat(browser.click("Use a Gradewatch account")
                        .signIn(system.token("agency"))
                        .path())
                .isEqualTo("/alerts");
    }

    private void anEngineerSignsInAndOut(Browser browser) {
        browser.open("/samples/" + sample).inspect("sign-in-with-provider");
        signIn(browser, "engineer");
        assertThat(browser.path()).isEqualTo("/samples/" + sample);
        assertThat(browser.text()).contains("sso:engineer");
        assertThat(system.admin().get("/users/sso:engineer").expect(200).json().path("roles"))
                .hasToString("[\"engineer\"]");

        browser.click("Sign out").inspect("signed-out-of-provider").click(BUTTON);
        assertThat(browser.count("input[name=password]"))
                .as("Keycloak asks again")
                .isOne();
        browser.open("/sign-in").click("sign out of Agency login");
        confirmSignOut(browser);
    }

    private void anAccountantIsToldWhatToAskFor(Browser browser) {
        signIn(browser, "accountant");
        assertThat(browser.inspect("no-role").text())
                .contains("You have no role in Gradewatch", "lab-engineers, for the role engineer", "accounting");
        confirmSignOut(browser.click("Sign out of Agency login"));
    }

    private void aMillsUserSignsInUnderTheNewKey(Browser browser) {
        signIn(browser, "mill-user");
        assertThat(browser.text()).contains("sso:mill-user");
        assertThat(system.admin().get("/users/sso:mill-user").expect(200).json().path("mills"))
                .hasToString("[\"KC-NORTH\"]");
        assertThat(browser.open("/studies").text()).contains("You may not do that");
    }

    private void anAdminShutsTheEngineerOut(Api engineersScript) {
        Browser admin = Browser.signedIn(system, "admin").open("/users?q=sso:").click("sso:engineer");
        admin.click("Disable");

        Api atIngest = engineersScript.at(system.urlOf(StackService.INGEST));
        Waiting.untilAsserted(() -> atIngest.get("/samples").expect(401));
        Browser browser = Browser.signedOut(system).open("/sign-in");
        signIn(browser, "engineer");
        assertThat(browser.inspect("disabled-at-sign-on").text()).contains("Your account is disabled");
    }

    private static void signIn(Browser browser, String user) {
        browser.click(BUTTON)
                .fill("username", user)
                .fill("password", Keycloak.SECRET)
                .click("Sign In");
    }

    private static void confirmSignOut(Browser browser) {
        browser.driver().executeScript("document.getElementById('kc-logout').click()");
        Waiting.until("Keycloak sends the browser back", () -> browser.path().equals("/sign-in"));
        browser.awaitText(BUTTON);
    }

    /** Answers how many pieces were acknowledged. Any other answer fails the test. */
    private int sendUntil(CountDownLatch stop) throws InterruptedException {
        Api rig = system.rig(sample);
        int sent = 0;
        do {
            rig.post("/samples/" + sample + "/specimens", List.of(Pieces.piece("piece-" + sent, 5000 + sent)))
                    .expect(200);
            sent++;
        } while (!stop.await(1, TimeUnit.SECONDS));
        return sent;
    }
}
