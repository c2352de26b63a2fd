package org.gradewatch.system.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

@SystemTest
class SessionsIT {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final RunningSystem system = RunningSystem.shared();
    private final Api site = system.anonymous().outsideApi();

    @Test
    void theCookieIsHiddenFromScriptsHoldsNoTokenAndDoesNotOpenTheApi() {
        String token = system.token(Roles.ENGINEER);
        Answer signedIn = signIn(token).expect(303);

        assertThat(signedIn.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain(token);
        assertThat(session(signedIn).get("/alerts").expect(200).header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'");
        session(signedIn).get("/api/v1/alerts").expect(401);
    }

    @Test
    void aFormFromAnotherSiteOrFromNowhereChangesNothing() {
        Api session = session(signIn(system.token(Roles.ENGINEER)));
        String name = Unique.name("agency");
        String form = "subscription=" + name + "&destination=desk%40example.org&programs=" + name;

        session.post("/subscriptions", FORM, form).expect(403);
        session.header("Sec-Fetch-Site", "same-site")
                .post("/subscriptions", FORM, form)
                .expect(403);
        session.header("Origin", "http://127.0.0.1:1")
                .post("/subscriptions", FORM, form)
                .expect(403);
        system.engineer().get("/subscriptions/" + name).expect(404);

        fromThisSite(session).post("/subscriptions", FORM, form).expect(303);
        system.engineer().delete("/subscriptions/" + name).expect(204);
    }

    @Test
    void rolesHoldOnPages() {
        Api agency = fromThisSite(session(signIn(system.token(Roles.AGENCY))));

        Answer refused =
                agency.post("/series", FORM, "name=a&test=bending&pieces=10").expect(403);

        assertThat(refused.header("Content-Type")).startsWith("text/html");
        assertThat(signIn(system.token(Roles.RIG, "sample")).expect(422).text()).contains("cannot open pages");
        system.rig("sample").outsideApi().get("/").expect(403);
    }

    @Test
    void theAnswerToAFormKeepsTheAddressOfThePageThatSentIt() {
        Api agency =
                fromThisSite(session(signIn(system.token(Roles.AGENCY)))).header("Referer", system.url() + "/series");

        assertThat(agency.post("/series", FORM, "").expect(403).text())
                .contains("data-url=\"/series\"", "href=\"/series\" aria-current");
    }

    @Test
    void aSessionEndsWhenItIsSignedOutOrItsTokenIsRevoked() {
        JsonNode issued = system.admin()
                .post("/tokens", Map.of("name", "Desk", "role", "agency"))
                .expect(201)
                .json();
        Api signedOut = session(signIn(issued.get("token").asText()));
        Api revoked = session(signIn(issued.get("token").asText()));

        fromThisSite(signedOut).post("/sign-out", FORM, "").expect(303);
        assertThat(signedOut.get("/alerts").expect(303).header("Location")).isEqualTo("/sign-in?next=%2Falerts");

        revoked.get("/alerts").expect(200);
        system.admin().post("/tokens/" + issued.get("id").asText() + "/revoke").expect(200);
        revoked.get("/alerts").expect(303);
    }

    @Test
    void anUnknownPageIsSaidToBeSoInWords() {
        Api session = session(signIn(system.token(Roles.AGENCY)));

        assertThat(session.get("/no-such-page").expect(404).text()).contains("<h1>There is no such page");
        assertThat(session.get("/alerts/%3Cb%3E").expect(404).text()).contains("no alert with the id &lt;b&gt;");
    }

    private Answer signIn(String token) {
        return fromThisSite(site).post("/sign-in", FORM, "token=" + token);
    }

    private Api session(Answer signedIn) {
        return site.header("Cookie", signedIn.header("Set-Cookie").split(";")[0]);
    }

    private Api fromThisSite(Api client) {
        return client.header("Origin", system.url().toString());
    }
}
