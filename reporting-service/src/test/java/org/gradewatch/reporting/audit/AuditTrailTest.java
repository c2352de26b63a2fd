package org.gradewatch.reporting.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class AuditTrailTest {
    private final RunningService service = RunningService.get();
    private final Api agency = service.agency();
    private final String name = Unique.name("audited");

    @Inject
    AuditTrail trail;

    @Inject
    AuditChain chain;

    private List<JsonNode> await(String query, int count) {
        agency.await("/audit?" + query, page -> page.get("items").size() >= count);
        return agency.items("/audit?" + query);
    }

    /** The topic has one partition, so all that was recorded before this is on the trail once this is. */
    private void settle() {
        String mark = Unique.name("mark");
        trail.record("test", Change.of("mark.set", "marks", mark));
        await("subject=marks/" + mark, 1);
    }

    private static void rollBack(Runnable work) {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    work.run();
                    throw new IllegalStateException("too late");
                }))
                .hasMessage("too late");
    }

    private List<String> actions(String query) {
        return agency.items("/audit?" + query).stream()
                .map(entry -> entry.get("action").asText())
                .toList();
    }

    private void assertVerifies(Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("trail.ndjson"),
                agency.get("/audit/export").expect(200).bytes());
        assertThat(Cli.run("verify", file, "--format", "json")
                        .json()
                        .get("entries")
                        .asInt())
                .isEqualTo(Files.readAllLines(file).size() - 1)
                .isPositive();
    }

    @Test
    void aSubscriptionsChangesShowWhoBeforeAndAfterButNoAddressOrSecret() {
        Api ann = service.as(name, Roles.ENGINEER);
        String path = "/subscriptions/" + name;
        String secret = ann.put(path, Map.of("webhook_url", service.url() + "/hidden", "programs", List.of(name)))
                .expect(200)
                .json()
                .get("secret")
                .asText();
        ann.put(path, Map.of("email", "hidden@example.org", "programs", List.of(name, "other")))
                .expect(200);
        ann.put(path, Map.of("email", "no address")).expect(422);
        ann.delete(path).expect(204);

        List<JsonNode> entries = await("subject=subscriptions/" + name, 3);

        assertThat(actions("by=" + name))
                .containsExactly("subscription.created", "subscription.changed", "subscription.deleted");
        assertThat(entries.get(1).fieldNames())
                .toIterable()
                .containsExactly("seq", "at", "by", "action", "subject", "before", "after", "hash");
        assertThat(entries.get(1).at("/before/programs")).hasSize(1);
        assertThat(entries.get(1).at("/after/programs")).hasSize(2);
        assertThat(entries.get(1).at("/after/address_changed").asBoolean()).isTrue();
        assertThat(entries.toString()).doesNotContain("hidden", secret);
    }

    @Test
    void entriesAreFoundBySubjectPersonActionDayAndWords() {
        Instant noon = Instant.parse("2020-05-05T12:00:00Z");
        List.of(
                        new ChangeRecorded(noon, "Åsa " + name, "study.created", "studies/" + name, null, null, null),
                        new ChangeRecorded(
                                noon.plusSeconds(43_200),
                                "Bo",
                                "version.published",
                                "studies/" + name + "/versions/1",
                                "A \"wet\" 100% lot",
                                null,
                                null),
                        new ChangeRecorded(noon, "Bo", "study.changed", "studies/" + name + "-2", null, null, null))
                .forEach(service.events()::publish);
        await("subject=studies/" + name + "-2", 1);
        String ours = "subject=studies/" + name;

        assertThat(actions(ours + "&limit=1")).containsExactly("study.created", "version.published");
        assertThat(actions("by=%C3%85SA+" + name)).containsExactly("study.created");
        for (String first : List.of("action=study", "to=2020-05-05", "q=study+created")) {
            assertThat(actions(ours + "&" + first)).as(first).containsExactly("study.created");
        }
        for (String second : List.of("action=version.published", "from=2020-05-06", "q=%22WET%22+100%25")) {
            assertThat(actions(ours + "&" + second)).as(second).containsExactly("version.published");
        }
        assertThat(agency.get("/audit?from=yesterday").expect(422).text()).contains("from must be a date");
        agency.get("/audit?from=2020-05-06&to=2020-05-05").expect(422);
        agency.get("/audit/export?" + ours).expect(422);
        agency.get("/audit/export?format=pdf").expect(422);
    }

    @Test
    void theDatabaseRefusesToChangeOrRemoveAnEntry() throws SQLException {
        settle();
        try (Connection database = service.connect();
                Statement statement = database.createStatement()) {
            for (String change :
                    List.of("update audit_entry set author = 'x'", "delete from audit_entry", "truncate audit_entry")) {
                assertThatThrownBy(() -> statement.execute(change)).hasMessageContaining("append-only");
            }
        }
    }

    @Test
    void writersSideBySideAndRollbacksLeaveNoGap(@TempDir Path folder) throws IOException {
        var change = new ChangeRecorded(Instant.EPOCH, name, "mark.set", "marks/x", null, null, null);
        List<CompletableFuture<Void>> writers = IntStream.range(0, 6)
                .mapToObj(writer -> CompletableFuture.runAsync(
                        () -> {
                            Runnable append = () -> chain.handleAll(Collections.nCopies(30, change));
                            if (writer % 3 == 0) {
                                rollBack(append);
                            } else {
                                QuarkusTransaction.requiringNew().run(append);
                            }
                        },
                        work -> new Thread(work).start()))
                .toList();
        writers.forEach(CompletableFuture::join);

        assertThat(actions("by=" + name)).hasSize(120);
        assertThat(agency.get("/audit/export?format=csv&by=" + name).text().lines())
                .hasSize(121);
        assertVerifies(folder);
    }

    @Test
    void neitherAReplayNorAChangeThatWasRolledBackAddsAnEntry() {
        trail.record(name, Change.of("mark.set", "marks", name));
        rollBack(() -> trail.record(name, Change.of("mark.lost", "marks", name)));
        List<JsonNode> before = await("subject=marks/" + name, 1);

        service.as(name, Roles.ADMIN).post("/services/reporting/replay").expect(200);
        settle();

        assertThat(agency.items("/audit?subject=marks/" + name)).isEqualTo(before);
        assertThat(actions("by=" + name)).containsExactly("mark.set", "service.replayed");
    }

    @Test
    void hugeStatesAndOddTextFailNoChangeAndStillVerify(@TempDir Path folder) throws IOException {
        String huge = "\"x".repeat(600_000);
        trail.record(
                name,
                Change.of("mark.set", "marks", "\0")
                        .because("\0 😀\n\ud800" + huge)
                        .from(List.of(huge))
                        .to(Map.of("small", 1, "huge", huge)));

        JsonNode entry = await("by=" + name, 1).get(0);

        assertThat(entry.at("/after/small").asInt()).isEqualTo(1);
        assertThat(entry.at("/after/huge").asText()).isEqualTo("Too large for the trail: 1800002 bytes");
        assertThat(entry.get("before").asText()).startsWith("Too large");
        assertVerifies(folder);
    }

    @Test
    void theTableKeepsUsersTextAsTextAndIsItselfRecorded() {
        trail.record(
                "=" + name,
                Change.of("mark.set", "marks", name)
                        .because("@SUM(1,2)")
                        .from(Map.of("n", 1))
                        .to(Map.of("n", 2)));
        await("subject=marks/" + name, 1);

        Answer table = service.as(name, Roles.AGENCY)
                .get("/audit/export?format=csv&subject=marks/" + name)
                .expect(200);

        assertThat(table.text()).contains(",'=" + name + ",Mark set,marks/" + name + ",\"'@SUM(1,2)\",n: 1 → 2,");
        JsonNode export = await("by=" + name, 1).get(0);
        assertThat(export.get("action").asText()).isEqualTo("file.exported");
        assertThat(export.at("/after/file").asText()).matches("audit-trail-.*\\.csv");
    }

    @Test
    void millsTechniciansAndRigsAreRefusedAndARepeatIsOnlyCounted() {
        for (Api other : List.of(service.mill("M1"), service.as(name, Roles.TECHNICIAN), service.rig("x"))) {
            for (int again = 0; again < 3; again++) {
                other.get("/audit").expect(403);
            }
            other.get("/audit/export").expect(403);
        }
        assertThat(await("by=" + name, 2))
                .extracting(entry -> entry.at("/after/request").asText())
                .containsExactlyInAnyOrder("GET /api/v1/audit", "GET /api/v1/audit/export");

        service.clock().advance(Duration.ofMinutes(61));

        assertThat(await("action=access.refused_again&by=" + name, 1)
                        .get(0)
                        .at("/after/more_refusals")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aRevokedOrExpiredTokenIsRecordedAndAStrangerIsNot() {
        JsonNode issued = service.admin()
                .post("/tokens", Map.of("name", name, "role", Roles.AGENCY))
                .expect(201)
                .json();
        service.admin().post("/tokens/" + issued.get("id").asText() + "/revoke").expect(200);
        Instant past = Instant.now().minusSeconds(60);
        String expired = service.token(new Grant(name, Roles.AGENCY, List.of(), List.of(), past));
        String unsigned = expired.substring(0, expired.lastIndexOf('.'))
                + issued.get("token").asText().replaceFirst(".*\\.", ".");

        service.withToken(unsigned).get("/alerts/" + name + "-stranger").expect(401);
        service.anonymous().get("/alerts/" + name + "-stranger").expect(401);
        service.withToken(issued.get("token").asText()).get("/alerts").expect(401);
        service.withToken(expired).get("/alerts").expect(401);

        assertThat(await("action=access&by=" + name, 2))
                .extracting(entry -> entry.get("reason").asText())
                .containsExactlyInAnyOrder("The token was revoked.", "The token has expired.");
        settle();
        assertThat(actions("q=" + name + "-stranger")).isEmpty();
    }
}
