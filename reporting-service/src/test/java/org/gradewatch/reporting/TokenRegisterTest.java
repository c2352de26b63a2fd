package org.gradewatch.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.tokens.UncheckedToken;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class TokenRegisterTest {
    private final RunningService service = RunningService.get();
    private final Api engineer = service.engineer();

    @Test
    void anEngineerNeitherIssuesSeesNorRevokesAnyTokenButARigs() {
        var request = Map.of("name", "Agency desk", "role", "agency");
        String id = service.admin()
                .post("/tokens", request)
                .expect(201)
                .json()
                .get("id")
                .asText();

        engineer.post("/tokens", request).expect(403);
        engineer.post("/tokens/" + id + "/revoke").expect(403);
        assertThat(engineer.get("/tokens").text()).doesNotContain(id);
        assertThat(service.admin().get("/tokens").text()).contains(id);
    }

    @Test
    void aTokenThatCouldNotWorkAsAskedIsRefused() {
        service.admin().post("/tokens", Map.of("name", "Rig", "role", "rig")).expect(422);
        service.admin()
                .post("/tokens", Map.of("name", "Desk", "role", "agency", "days", 0))
                .expect(422);
        service.admin()
                .post("/tokens", Map.of("name", "Desk", "role", "engineer", "samples", List.of("only-this")))
                .expect(422);
    }

    @Test
    void theRegisterShowsATokenAsExpiredOnceItsDaysHavePassed() {
        String name = Unique.name("desk");
        service.admin()
                .post("/tokens", Map.of("name", name, "role", "agency", "days", 30))
                .expect(201);

        service.clock().advance(Duration.ofDays(29));
        assertThat(service.admin()
                        .items("/tokens?q=" + name)
                        .get(0)
                        .path("state")
                        .asText())
                .isEqualTo("active");

        service.clock().advance(Duration.ofDays(2));
        assertThat(service.admin()
                        .items("/tokens?q=" + name)
                        .get(0)
                        .path("state")
                        .asText())
                .isEqualTo("expired");
    }

    @Test
    void aNameRevokesItsOneTokenAndIsRefusedWhenItHasSeveralOrNone() {
        String name = Unique.name("desk");
        JsonNode first = issue(name);
        JsonNode second = issue(name);

        assertThat(service.admin()
                        .post("/tokens/" + name + "/revoke")
                        .expect(409)
                        .text())
                .contains(first.path("id").asText(), second.path("id").asText());
        service.admin().post("/tokens/" + first.path("id").asText() + "/revoke").expect(200);
        service.withToken(second.path("token").asText()).get("/alerts").expect(200);

        engineer.post("/tokens/" + name + "/revoke").expect(403);
        assertThat(service.admin()
                        .post("/tokens/" + name + "/revoke")
                        .expect(200)
                        .json()
                        .path("id"))
                .isEqualTo(second.path("id"));
        service.withToken(second.path("token").asText()).get("/alerts").expect(401);
        service.admin().post("/tokens/" + name + "/revoke").expect(200);

        assertThat(service.admin().post("/tokens/rig-77/revoke").expect(404).text())
                .contains("nothing was revoked");
        Waiting.untilAsserted(() -> assertThat(service.events()
                        .read(ChangeRecorded.TYPE, "tokens/" + second.path("id").asText()))
                .noneMatch(
                        entry -> entry.toString().contains(second.path("token").asText()))
                .extracting(ChangeRecorded::action)
                .containsExactly("token.issued", "token.revoked"));
    }

    @Test
    void aNameThatWasOnceStoredAsAnIdStillRevokesItsToken() {
        String name = Unique.name("desk");
        service.admin().post("/tokens/" + name + "/revoke?by_id=true").expect(200);
        Api desk = service.withToken(issue(name).path("token").asText());

        service.admin().post("/tokens/" + name + "/revoke").expect(200);

        desk.get("/alerts").expect(401);
    }

    @Test
    void theIdOfATokenSignedElsewhereIsRevokedWithAWarning() {
        String token = service.token("agency");
        String id = new UncheckedToken(token).id().orElseThrow();

        assertThat(service.admin().post("/tokens/" + id + "/revoke").expect(200).text())
                .contains("No token with this id was issued here");
        service.withToken(token).get("/alerts").expect(401);
    }

    @Test
    void aMillsTokenNeedsItsMillsAndNoOtherRoleTakesAny() {
        service.admin()
                .post("/tokens", Map.of("name", "Mill desk", "role", "mill"))
                .expect(422);
        service.admin()
                .post("/tokens", Map.of("name", "Desk", "role", "approver", "mills", List.of("M1")))
                .expect(422);

        JsonNode issued = Cli.run(
                        "token",
                        "issue",
                        "Mill desk",
                        "--role",
                        "mill",
                        "--mill",
                        "M1",
                        "--format",
                        "json",
                        "--url",
                        service.url(),
                        "--token",
                        service.token("admin"))
                .expectSuccess()
                .json();

        assertThat(issued.path("mills")).hasToString("[\"M1\"]");
        byte[] claims =
                Base64.getUrlDecoder().decode(issued.path("token").asText().split("\\.", -1)[1]);
        assertThat(Json.read(claims, JsonNode.class).path("mills")).isEqualTo(issued.path("mills"));
    }

    @Test
    void aRigsTokenIsIssuedWhileIngestIsDownAndSaysWhatWasNotChecked() {
        assertThat(engineer.post("/tokens", Map.of("name", "Rig", "role", "rig", "series", List.of("line")))
                        .expect(201)
                        .json()
                        .at("/warnings/0")
                        .asText())
                .contains("could not be checked");
    }

    private JsonNode issue(String name) {
        return service.admin()
                .post("/tokens", Map.of("name", name, "role", "agency"))
                .expect(201)
                .json();
    }
}
