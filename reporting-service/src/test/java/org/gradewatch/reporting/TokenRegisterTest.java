package org.gradewatch.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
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
}
