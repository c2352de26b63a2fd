package org.gradewatch.reporting.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.reporting.people.Guest.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class PeopleTest {
    private final RunningService service = RunningService.get();
    private final Api admin = service.admin();
    private final String name = Unique.name("person");
    private final String route = "/users/" + name;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                           | roles
            {"roles": []}                                | roles
            {"roles": ["rig"]}                           | roles
            {"roles": ["mill", "agency"], "mills": ["A"]} | roles
            {"roles": ["mill"]}                          | mills
            {"roles": ["mill"], "mills": [" "]}          | mills
            {"roles": ["agency"], "mills": ["A"]}        | mills
            {"roles": ["agency"], "email": "desk"}       | email
            """)
    void aPersonWhoCouldNotWorkAsAskedIsRefusedByField(String body, String field) {
        assertThat(admin.put(route, body).expect(422).json().path("field").asText())
                .isEqualTo(field);
        admin.get(route).expect(404);
    }

    @Test
    void onlyANewPersonGetsALinkAndAStaleChangeIsRefused() {
        var request = Map.of("roles", List.of("mill"), "mills", List.of("M1", "M2"));
        service.engineer().put(route, request).expect(403);
        admin.put("/users/%3Cb%3E", request).expect(422);
        Answer created = admin.put(route, request).expect(200);

        assertThat(created.header("Cache-Control")).contains("no-store");
        assertThat(created.json().path("state").asText()).isEqualTo("invited");
        assertThat(admin.put(route, request).expect(200).json().has("link")).isFalse();
        new Guest().get(created.json().required("link").asText()).expect(200);
        assertThat(admin.items("/users?q=" + name)).singleElement().satisfies(listed -> {
            assertThat(listed.get("mills")).hasToString("[\"M1\",\"M2\"]");
            assertThat(listed.has("link")).isFalse();
        });

        admin.put(route, Map.of("roles", List.of("agency"))).expect(200);
        admin.header("If-Match", created.header("ETag")).put(route, request).expect(412);
        ChangeRecorded changed = Guest.trailOf("users/" + name, "user.changed").stream()
                .filter(entry -> entry.action().equals("user.changed"))
                .findFirst()
                .orElseThrow();
        assertThat(String.valueOf(changed.before())).contains("M2");
        assertThat(String.valueOf(changed.after())).contains("agency").doesNotContain("M2");
    }

    @Test
    void rolesAndDisablingHoldFromTheNextRequest() {
        Guest person = Guest.joined(name, "engineer");
        person.get("/tokens").expect(200);

        admin.put(route, Map.of("roles", List.of("agency"))).expect(200);
        person.get("/tokens").expect(403);

        admin.put(route, Map.of("roles", List.of("agency"), "disabled", true)).expect(200);
        assertThat(person.isSignedIn()).isFalse();
        new Guest().signIn(name, PASSWORD).expect(422);

        admin.put(route, Map.of("roles", List.of("agency"), "disabled", false)).expect(200);
        assertThat(person.isSignedIn()).isFalse();
        person.signIn(name, PASSWORD).expect(303);
        service.clock().advance(Duration.ofHours(13));
        assertThat(person.isSignedIn()).isFalse();
    }

    @Test
    void aPersonsDoubleClickActsOnce() {
        Guest person = Guest.joined(name, "engineer");
        String[] form = {"_key", "same", "name", name + " rig", "role", "rig", "series", "line"};

        assertThat(person.post("/tokens", form).expect(200).text())
                .isEqualTo(person.post("/tokens", form).text());
        assertThat(admin.items("/tokens?q=" + name))
                .singleElement()
                .satisfies(token -> assertThat(token.path("issued_by").asText()).isEqualTo(name));
    }

    @Test
    void aSessionIsEndedByItsPersonOrAnAdminAndByNoOneElse() {
        Guest desk = Guest.joined(name, "agency");
        var phone = new Guest();
        phone.signIn(name, PASSWORD).expect(303);
        String newest = admin.items(route + "/sessions").get(0).required("id").asText();

        Guest.joined(Unique.name("other"), "agency")
                .post("/account/sessions/end", "id", newest)
                .expect(404);
        assertThat(phone.isSignedIn()).isTrue();
        admin.delete(route + "/sessions/" + newest).expect(204);
        assertThat(phone.isSignedIn()).isFalse();

        phone.signIn(name, PASSWORD).expect(303);
        phone.post("/account/sessions/end").expect(303);
        assertThat(desk.isSignedIn()).isFalse();
        assertThat(phone.isSignedIn()).isTrue();

        admin.delete(route + "/sessions").expect(204);
        assertThat(phone.isSignedIn()).isFalse();
    }

    @Test
    void theFirstAdminComesByALinkAndCannotStepDownUntilThereIsAnother() {
        for (JsonNode user : admin.items("/users?q=admin")) {
            String other = "/users/"
                    + URLEncoder.encode(user.path("name").asText(), StandardCharsets.UTF_8)
                            .replace("+", "%20");
            admin.put(other, Map.of("roles", user.path("roles"), "disabled", true))
                    .expect(200);
        }
        String link = Guest.linkIn(Guest.welcome().toOwnSystem().get(1));
        String spare = user("recover").expectSuccess().out().strip();
        var first = new Guest();
        claim(first, link, "Admin").expect(409);
        claim(first, link, name).expect(303);

        claim(new Guest(), spare, Unique.name("late")).expect(410);
        assertThat(admin.post("/links/first-admin").expect(409).text()).contains(name);
        assertThat(Guest.welcome().toOwnSystem().get(1)).startsWith("Sign in with your name and password");

        String invited = Guest.invite(Unique.name("second"), "admin");
        assertThat(first.post(route, "roles", "engineer").expect(409).text()).contains("last admin");
        first.post(route + "/access", "disabled", "true").expect(409);
        first.get("/users").expect(200);

        new Guest().setPassword(invited, PASSWORD).expect(303);
        first.post(route, "roles", "engineer").expect(303);
        first.get("/users").expect(403);
    }

    @Test
    void aPersonAndAWorkingTokenNeverShareAName() {
        String upper = name.toUpperCase(Locale.ROOT);
        var person = Map.of("roles", List.of("approver"));
        admin.post("/tokens", Map.of("name", upper, "role", "engineer")).expect(201);
        assertThat(admin.put(route, person).expect(409).text()).contains("Revoke the token first");

        admin.post("/tokens/" + upper + "/revoke").expect(200);
        admin.put(route, person).expect(200);

        admin.post("/tokens", Map.of("name", upper + " ", "role", "approver")).expect(409);
        admin.post("/tokens", Map.of("name", name + "\u200b", "role", "approver"))
                .expect(422);
        assertThat(admin.post("/tokens/" + name + "/revoke").expect(409).text()).contains("is a person");
    }

    @Test
    void theCommandsInviteListAndRecover() {
        String link =
                user("invite", name, "--role", "admin").expectSuccess().out().strip();
        new Guest().setPassword(link, PASSWORD).expect(303);
        assertThat(user("invite", name, "--role", "agency").exitCode()).isEqualTo(2);
        assertThat(user("recover").err()).contains("There is an admin already", name);
        admin.put(route, Map.of("roles", List.of("admin"), "email", "desk@example.org", "disabled", true))
                .expect(200);
        assertThat(user("list", "--format", "csv").expectSuccess().out()).contains(name + ",admin,,disabled");

        var recovered = new Guest();
        recovered
                .setPassword(user("recover", name).expectSuccess().out().strip(), "a wholly new passphrase")
                .expect(303);

        recovered.get("/users").expect(200);
        assertThat(user("recover", Unique.name("nobody")).exitCode()).isEqualTo(2);
    }

    private Cli user(String... arguments) {
        return Cli.run(Stream.of(
                        List.of("user"),
                        List.of(arguments),
                        List.of("--url", service.url().toString(), "--token", service.token(Roles.ADMIN)))
                .flatMap(List::stream)
                .toArray());
    }

    private static Answer claim(Guest guest, String link, String chosen) {
        return guest.post(
                "/sign-in/password", "key", Guest.keyIn(link), "name", chosen, "password", PASSWORD, "again", PASSWORD);
    }
}
