package org.gradewatch.reporting.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.reporting.people.Guest.PASSWORD;
import static org.gradewatch.reporting.people.Guest.linkIn;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Mailbox;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class SigningInTest {
    private static final String OTHER_PASSWORD = "larch sawmill evening rain";

    private final RunningService service = RunningService.get();
    private final Api admin = service.admin();
    private final String name = Unique.name("engineer");

    @Inject
    Sql sql;

    @Test
    void aLinkSurvivesALookAndAPoorPasswordAndThenWorksOnce() {
        String link = Guest.invite(name, "engineer");
        var guest = new Guest();

        assertThat(new Guest().get(link).expect(200).text()).contains(name);
        assertThat(guest.setPassword(link, "pine").expect(422).text()).contains("too short");
        assertThat(guest.setPassword(link, name + "123456").expect(422).text()).contains("easy to guess");
        assertThat(guest.post("/sign-in/password", "key", Guest.keyIn(link), "password", PASSWORD, "again", "x")
                        .expect(422)
                        .text())
                .contains("differ")
                .doesNotContain(PASSWORD);
        guest.setPassword(link, PASSWORD).expect(303);
        assertThat(guest.isSignedIn()).isTrue();

        // A double-click gets in, and changes nothing.
        new Guest().setPassword(link, PASSWORD).expect(303);
        new Guest().setPassword(link, OTHER_PASSWORD).expect(422);
        new Guest().get(link).expect(410);
        service.clock().advance(Duration.ofMinutes(2));
        new Guest().setPassword(link, PASSWORD).expect(410);

        String stored = sql.first(
                        "select concat(person, link) as stored from person join one_time_link link on link.person = name where name = ?",
                        row -> row.text("stored"),
                        name)
                .orElseThrow();
        assertThat(stored).doesNotContain(Guest.keyIn(link), PASSWORD);
    }

    @Test
    void aLinkEndsWithTimeWithANewerOneAndWithItsAccount() {
        String first = Guest.invite(name, "engineer");
        String second = newLink();
        new Guest().get(first).expect(410);

        service.clock().advance(Duration.ofDays(6));
        new Guest().get(second).expect(200);
        service.clock().advance(Duration.ofDays(2));
        new Guest().setPassword(second, PASSWORD).expect(410);

        String third = newLink();
        admin.put("/users/" + name, Map.of("roles", List.of("engineer"), "disabled", true))
                .expect(200);
        new Guest().setPassword(third, PASSWORD).expect(410);
        admin.post("/users/" + name + "/link").expect(409);
    }

    @Test
    void aRefusalAndThenThrottlingReadTheSameWhetherOrNotTheNameExists() {
        Guest stolen = Guest.joined(name, "engineer");
        String unknown = Unique.name("nobody");
        for (int attempt = 1; attempt <= 6; attempt++) {
            int status = attempt <= 5 ? 422 : 429;
            assertThat(refusal(name, status)).isEqualTo(refusal(unknown, status));
        }
        new Guest().signIn(name, PASSWORD).expect(429);

        new Guest().setPassword(newLink(), OTHER_PASSWORD).expect(303);
        assertThat(stolen.isSignedIn()).isFalse();
        new Guest().signIn(name, PASSWORD).expect(422);
        new Guest().signIn(name.toUpperCase(Locale.ROOT), OTHER_PASSWORD).expect(303);
        assertThat(Guest.trailOf("users", "user.sign_in_failed").toString())
                .contains("No account has the name")
                .doesNotContain(unknown);
    }

    @Test
    void changingOnesPasswordNeedsThePresentOneAndEndsOtherSessions() {
        Guest desk = Guest.joined(name, "technician");
        var phone = new Guest();
        phone.signIn(name, PASSWORD).expect(303);

        changePassword(desk, "not the one").expect(422);
        assertThat(phone.isSignedIn()).isTrue();
        changePassword(desk, PASSWORD).expect(303);
        assertThat(phone.isSignedIn()).isFalse();
        assertThat(desk.isSignedIn()).isTrue();
        desk.post("/sign-out").expect(303);

        List<ChangeRecorded> trail = Guest.trailOf("users/" + name, "user.signed_out");
        assertThat(trail)
                .extracting(entry -> entry.by() + " " + entry.action())
                .containsExactly(
                        "test-admin user.created",
                        "test-admin user.link_shown",
                        name + " user.password_set",
                        name + " user.signed_in",
                        name + " user.signed_in",
                        "Gradewatch user.sign_in_failed",
                        name + " user.password_changed",
                        name + " user.signed_out");
        assertThat(trail.toString()).doesNotContain(PASSWORD, "argon2", "key=");
        assertThat(phone.post("/sign-in/unsent?next=/account/password", "password", PASSWORD)
                        .expect(200)
                        .text())
                .doesNotContain("spruce");
    }

    @Test
    void aLinkIsMailedWhereThatWorksAndShownWhereItDoesNot() throws Exception {
        String address = name + "@example.org";
        JsonNode unsent = admin.put("/users/" + name, Map.of("roles", List.of("agency"), "email", address))
                .expect(200)
                .json();
        assertThat(unsent.path("mail_problem").asText()).contains("mail server");
        new Guest().get(unsent.required("link").asText()).expect(200);

        try (var mailbox = new Mailbox(service)) {
            JsonNode sent = admin.post("/users/" + name + "/link").expect(200).json();
            assertThat(sent.has("link")).isFalse();
            String invitation = linkIn(mailbox.await(address, name).getContent());
            new Guest().setPassword(invitation, PASSWORD).expect(303);

            String other = Unique.name("reader");
            admin.put("/users/" + other, Map.of("roles", List.of("agency"), "disabled", true))
                    .expect(200);
            admin.put("/users/" + other, Map.of("roles", List.of("agency"), "email", "2" + address, "disabled", false))
                    .expect(200);
            Answer asked = new Guest().post("/sign-in/forgotten", "name", other).expect(303);
            assertThat(new Guest()
                            .post("/sign-in/forgotten", "name", Unique.name("nobody"))
                            .header("Set-Cookie")
                            .split(";", -1)[0])
                    .isEqualTo(asked.header("Set-Cookie").split(";", -1)[0]);
            new Guest()
                    .get(linkIn(mailbox.await("2" + address, other).getContent()))
                    .expect(200);
        }
        assertThat(Guest.trailOf("users/" + name, "user.signed_in").toString()).doesNotContain(address);
    }

    @Test
    void aTokenOfEveryRoleWithPagesSignsInUnlessItBearsAnAccountsName() {
        for (String role : Roles.OF_PEOPLE) {
            var guest = new Guest();
            guest.post("/sign-in", "token", service.token(role)).expect(303);
            assertThat(guest.get("/account").expect(200).text()).contains("token of test-" + role);
        }
        Guest.invite(name, "agency");
        String namesake = service.token(
                new Grant(name, "admin", List.of(), List.of(), Instant.now().plusSeconds(600)));

        assertThat(new Guest().post("/sign-in", "token", namesake).expect(422).text())
                .contains("name of the account");
    }

    @Test
    void aSignInLinkOpensOneSessionAndNotFromAnotherSite() {
        String link = linkIn(Guest.welcome().signedIn().get(1));
        String path = link.substring(link.indexOf("/sign-in"));
        service.anonymous()
                .outsideApi()
                .header("Sec-Fetch-Site", "cross-site")
                .get(path)
                .expect(403);
        new Guest().setPassword(link, PASSWORD).expect(410);

        var guest = new Guest();
        guest.get(link).expect(303);

        guest.get("/users").expect(200);
        guest.get(link).expect(303);
        new Guest().get(link).expect(410);
    }

    private String newLink() {
        return admin.post("/users/" + name + "/link")
                .expect(200)
                .json()
                .required("link")
                .asText();
    }

    /** The page, without the form's random key and the name that was typed. */
    private static String refusal(String typed, int status) {
        return new Guest()
                .signIn(typed, OTHER_PASSWORD)
                .expect(status)
                .text()
                .replace(typed, "")
                .replaceAll("name=\"_key\" value=\"[^\"]*\"", "");
    }

    private static Answer changePassword(Guest guest, String present) {
        return guest.post(
                "/account/password", "present_password", present, "password", OTHER_PASSWORD, "again", OTHER_PASSWORD);
    }
}
