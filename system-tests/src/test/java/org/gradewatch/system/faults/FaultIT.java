package org.gradewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Topic;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.Backlogs;
import org.gradewatch.system.harness.Children;
import org.gradewatch.system.harness.KafkaAccess;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
@Order(2)
class FaultIT {
    private static final int BACKLOG_LIMIT = 2000;
    private static final int BATCH = 250;

    private static RunningSystem system;

    @BeforeAll
    static void start() {
        system = RunningSystem.start(RunningSystem.settings(RunningSystem.emptyFolder("faults"))
                .environment("GRADEWATCH_CONSUMER_TIMEOUT_MS", "6000")
                .environment("GRADEWATCH_BACKLOG_LIMIT", String.valueOf(BACKLOG_LIMIT)));
    }

    @AfterAll
    static void stop() {
        if (system != null) {
            system.close();
        }
    }

    @Test
    @Tag("long")
    void nothingIsLostOrDoubledWhenEachProcessIsKilledOnce(@TempDir Path scratch) throws Exception {
        try (var run = new FaultRun(system)) {
            run.strike(new Children(system).all().size());
            run.finishAndAudit(scratch);
        }
    }

    @Test
    @SuppressWarnings("try") // the pause lasts for the block
    void rigsWorkOnWithoutKafkaUntilTheBacklogIsFull() throws Exception {
        Api api = system.engineer();
        String sample = Unique.name("backlog");
        String intake = "/samples/" + sample + "/specimens";
        api.put("/studies/" + sample, Map.of("samples", List.of(sample))).expect(200, 201);
        var acknowledged = new AtomicInteger();
        try (Children.Paused kafka = new Children(system).pause("kafka")) {
            Answer refusal = Waiting.patiently()
                    .until(() -> sendBatch(api, intake, acknowledged), answer -> answer.status() != 200);
            assertThat(refusal.expect(503).header("Retry-After")).matches("\\d+");
            assertThat(acknowledged.get()).isGreaterThanOrEqualTo(BACKLOG_LIMIT);
            assertThat(api.get("/samples/" + sample).json().path("count").asInt())
                    .isEqualTo(acknowledged.get());
        }
        Waiting.until(
                "specimens are taken again",
                () -> sendBatch(api, intake, acknowledged).status() == 200);
        api.await("/studies/" + sample, study -> study.path("specimen_count").asInt() == acknowledged.get());
    }

    @Test
    @SuppressWarnings("try") // the pause lasts for the block
    void theFrontDoorRefusesARevokedTokenWithoutKafka() throws Exception {
        String sample = Unique.name("revoked");
        String intake = "/samples/" + sample + "/specimens";
        JsonNode issued = system.admin()
                .post("/tokens", Map.of("name", sample, "role", "rig", "samples", List.of(sample)))
                .expect(201)
                .json();
        Api rig = system.withToken(issued.required("token").asText());
        rig.post(intake, Simulation.seeded(1).specimens(1)).expect(200);

        try (Children.Paused kafka = new Children(system).pause("kafka")) {
            system.admin()
                    .post("/tokens/" + issued.required("id").asText() + "/revoke")
                    .expect(200);

            rig.post(intake, Simulation.seeded(2).specimens(BATCH)).expect(401);
        }
    }

    @Test
    void anEventAppliedWhileKafkaIsDownCountsAsConsumedOnceItIsBack() throws Exception {
        String sample = Unique.name("quiet");
        Backlogs.awaitNone(system);
        try (Connection connection = system.connect(StackService.MONITORING);
                Statement monitoring = connection.createStatement()) {
            connection.setAutoCommit(false);
            monitoring.execute("lock table held_sample in exclusive mode");
            system.rig(sample)
                    .post(
                            "/samples/" + sample + "/specimens",
                            Simulation.seeded(1).specimens(1))
                    .expect(200);
            Waiting.until(
                    "monitoring has the event",
                    () -> monitoring
                            .executeQuery(
                                    "select from pg_locks where not granted and relation = 'held_sample'::regclass")
                            .next());
            ProcessHandle kafka = new Children(system).named("kafka");
            kafka.destroyForcibly();
            kafka.onExit().join();
            connection.rollback();
        }

        try (var kafka = new KafkaAccess(system)) {
            Waiting.patiently()
                    .ignoreExceptionsInstanceOf(ExecutionException.class)
                    .untilAsserted(() -> assertThat(kafka.hasConsumed(StackService.MONITORING, Topic.SPECIMENS))
                            .isTrue());
        }
        Backlogs.awaitNone(system);
    }

    private static Answer sendBatch(Api api, String intake, AtomicInteger acknowledged) {
        Answer answer = api.post(intake, Simulation.seeded(acknowledged.get()).specimens(BATCH));
        acknowledged.addAndGet(answer.status() == 200 ? BATCH : 0);
        return answer;
    }

    @Test
    void aDatabaseOutageIsAnsweredWith503AndStoresNothing() throws SQLException {
        String sample = Unique.name("outage");
        String intake = "/samples/" + sample + "/specimens";
        Api rig = system.rig(sample);
        List<Specimen> pieces = Simulation.seeded(1).specimens(10);
        String database = StackService.INGEST.database();
        try (Connection connection = system.superuser().connect();
                Statement postgres = connection.createStatement()) {
            postgres.execute("alter database " + database + " allow_connections false");
            try {
                postgres.execute("select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = '"
                        + database + "'");
                for (Api door : List.of(rig, rig.at(system.urlOf(StackService.INGEST)))) {
                    assertThat(door.post(intake, pieces).expect(503).header("Retry-After"))
                            .matches("\\d+");
                }
            } finally {
                postgres.execute("alter database " + database + " allow_connections true");
            }
        }
        Answer resent = Waiting.patiently().until(() -> rig.post(intake, pieces), answer -> answer.status() != 503);
        assertThat(resent.expect(200).json().path("accepted").asInt()).isEqualTo(pieces.size());
    }
}
