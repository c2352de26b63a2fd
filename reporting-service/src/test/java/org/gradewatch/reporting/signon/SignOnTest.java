package org.gradewatch.reporting.signon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.PlayedProvider.person;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.HttpCookie;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.PlayedProvider;
import org.gradewatch.reporting.pages.Urls;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The ways in which a sign-in can go wrong, against a played provider. KeycloakIT has a real one. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class SignOnTest {
    private final RunningService service = RunningService.get();
    private final String name = Unique.name("engineer");
    private final Map<String, Object> engineer = person(name, "lab-engineers");
    private final Map<String, String> cookies = new HashMap<>();
    private PlayedProvider provider;

    @BeforeEach
    void startProvider() throws IOException {
        provider = new PlayedProvider(service.provider());
    }

    @AfterEach
    void stopProvider() {
        provider.close();
    }

    @Test
    void aPersonComesBackToTheirPageWithASessionOfOursAndNothingOfTheProviders() {
        String address = leave("/alerts?q=a%20b&sort=-at");
        assertThat(address).contains("code_challenge_method=S256", "nonce=").doesNotContain("prompt=");

        Answer back = comeBack(provider.signIn(address, engineer, Map.of())).expect(303);

        assertThat(back.header("Location")).isEqualTo("/alerts?q=a%20b&sort=-at");
        assertThat(cookies).containsOnlyKeys("gradewatch-session", "gradewatch-provider");
        assertThat(get("/alerts").expect(200).text()).contains("sso:" + name);
        assertThat(actionsBy("sso:" + name, 2)).containsExactly("user.created", "user.signed_in");
    }

    @Test
    void nextCannotLeadToAnotherSite() {
        Answer back = comeBack(provider.signIn(leave("//example.org/"), engineer, Map.of()));

        assertThat(back.expect(303).header("Location")).isEqualTo("/");
    }

    @Test
    void rolesAreTakenFromAnAccessTokenOnlyIfItIsForTheSamePerson() {
        Map<String, Object> named = Map.of("preferred_username", name);
        comeBack(provider.signIn(leave("/"), named, engineer)).expect(303);

        engineer.put("sub", "another");
        comeBack(provider.signIn(leave("/"), named, engineer)).expect(403);
    }

    @Test
    void anAnswerThatWasNotMadeForThisBrowserOpensNothing() {
        URI anothers = provider.signIn(leave("/"), engineer, Map.of());
        cookies.clear();
        comeBack(anothers).expect(400);
        leave("/");
        comeBack(anothers).expect(400);

        for (Map<String, String> wrong : List.of(Map.of("nonce", "another"), Map.of("aud", "another"))) {
            Map<String, Object> claims = new HashMap<>(engineer);
            claims.putAll(wrong);
            assertThat(signIn(claims).expect(400).text()).contains("The sign-in did not finish");
        }
        get("/alerts").expect(303);
    }

    @Test
    void aPersonWithNoRoleOrNoMillIsToldWhatToAskFor() {
        Answer noRole =
                signIn(person(name, "<b>admin</b>", "admin", "lab-rigs")).expect(403);
        assertThat(noRole.text())
                .contains("You have no role", "<code>lab-readers</code>, for the role reader", "&lt;b&gt;admin")
                .doesNotContain("for the role rig");
        assertThat(noRole.header("Content-Security-Policy")).contains("default-src 'self'", "form-action 'self';");

        assertThat(signIn(person(name, "mill-qc")).expect(403).text()).contains("You have no mill");

        get("/alerts").expect(303);
        assertThat(actionsBy("sso:" + name, 2)).containsOnly("user.sign_in_failed");
    }

    @Test
    void aRefusalAtTheProviderShowsItsCodeAndNoTextThatAnyoneCouldWrite() {
        Answer refused = get("/sign-in/provider/back?error=access_denied&error_description=Call+this+number");

        assertThat(refused.expect(403).text()).contains("(access_denied)").doesNotContain("this number");
    }

    @Test
    void aProviderThatIsDownGivesAPageThatOffersTheLocalSignIn() {
        URI halfway = provider.signIn(leave("/alerts"), engineer, Map.of());
        provider.close();

        for (Answer down : List.of(comeBack(halfway), get("/sign-in/provider?next=/alerts"))) {
            assertThat(down.expect(503).text()).contains("href=\"/sign-in?next=%2Falerts\"");
            assertThat(down.header("Retry-After")).isEqualTo("5");
        }
        Answer page = service.withToken(provider.token(engineer, PlayedProvider.newKey()))
                .outsideApi()
                .get("/alerts");
        assertThat(page.expect(503).header("Retry-After")).isEqualTo("5");
    }

    @Test
    void afterSigningOutTheProviderMustAskForThePasswordAgain() {
        signIn(engineer).expect(303);

        send("POST", "/sign-out", "").expect(303);

        get("/alerts").expect(303);
        assertThat(leave("/")).endsWith("&prompt=login");
        assertThat(get("/sign-in/provider/out").header("Location"))
                .startsWith(service.provider() + "/logout?client_id=lumber-lab&post_logout_redirect_uri=");
    }

    @Test
    void aFormWhoseSessionEndedCanStillBeSent() {
        String page = send("POST", "/sign-in/unsent?next=/subscriptions", "note=a+%22long%22+text")
                .expect(200)
                .text();

        assertThat(page)
                .contains("Sign in with Agency login in a new tab", "action=\"/subscriptions\"")
                .contains("name=\"note\" value=\"a &quot;long&quot; text\"");
    }

    @Test
    void aLocalAccountOfTheSameNameIsAnotherPersonAndNothingLocalTakesTheProvidersNames() {
        Api admin = service.admin();
        admin.put("/users/" + name, Map.of("roles", List.of("approver"))).expect(200);

        signIn(engineer).expect(303);

        assertThat(get("/alerts").expect(200).text()).contains("sso:" + name);
        assertThat(admin.get("/users/sso:" + name).json().path("roles")).hasToString("[\"engineer\"]");
        assertThat(admin.get("/users/" + name).json().path("roles")).hasToString("[\"approver\"]");
        admin.put("/users/sso:" + name + "-2", Map.of("roles", List.of("admin")))
                .expect(422);
        admin.post("/tokens", Map.of("name", "SSO:" + name + "-2", "role", "agency"))
                .expect(409);
    }

    @Test
    void anAdminShutsOutAPersonsBrowserAndTokensAndLetsThemInAgain() {
        Api script = service.withToken(provider.token(engineer));
        signIn(engineer).expect(303);

        setDisabled(true).expect(200);
        get("/alerts").expect(303);
        assertThat(signIn(engineer).expect(403).text()).contains("Your account is disabled");
        Waiting.untilAsserted(() -> script.get("/alerts").expect(401));

        setDisabled(false).expect(200);
        signIn(engineer).expect(303);
        Waiting.untilAsserted(() -> script.get("/alerts").expect(200));
    }

    @Test
    void someoneWhoNeverSignedInCanBeShutOut() {
        setDisabled(true).expect(200);

        Waiting.untilAsserted(
                () -> service.withToken(provider.token(engineer)).get("/alerts").expect(401));
        signIn(engineer).expect(403);
    }

    private Answer setDisabled(boolean disabled) {
        return service.admin().put("/users/sso:" + name, Map.of("roles", List.of("engineer"), "disabled", disabled));
    }

    private Answer signIn(Map<String, Object> claims) {
        return comeBack(provider.signIn(leave("/"), claims, Map.of()));
    }

    private String leave(String next) {
        return get(Urls.of("/sign-in/provider?next={}", next)).expect(303).header("Location");
    }

    private Answer comeBack(URI address) {
        return get(address.getRawPath() + "?" + address.getRawQuery());
    }

    private Answer get(String path) {
        return send("GET", path, "");
    }

    private Answer send(String method, String path, String form) {
        var browser = service.anonymous()
                .outsideApi()
                .header(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        if (method.equals("POST")) {
            browser = browser.header("Sec-Fetch-Site", "same-origin")
                    .header("Content-Type", "application/x-www-form-urlencoded");
        }
        Answer answer = browser.send(method, path, form.getBytes(StandardCharsets.UTF_8));
        for (String header : answer.response().headers().allValues("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header).get(0);
            cookies.compute(cookie.getName(), (key, old) -> cookie.hasExpired() ? null : cookie.getValue());
        }
        return answer;
    }

    private List<String> actionsBy(String person, int count) {
        return Waiting.patiently()
                .until(
                        () -> service.events().read(ChangeRecorded.TYPE).stream()
                                .filter(change -> change.by().equals(person))
                                .map(ChangeRecorded::action)
                                .toList(),
                        actions -> actions.size() >= count);
    }
}
