package org.gradewatch.system.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.system.recovery.StoredStory.SERIES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.stack.Credentials;
import org.gradewatch.cli.stack.Folders;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.processes.Processes;
import org.gradewatch.events.Topic;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.Backlogs;
import org.gradewatch.system.harness.Children;
import org.gradewatch.system.harness.KafkaAccess;
import org.gradewatch.system.harness.Launch;
import org.gradewatch.system.harness.OrdinaryUser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** One data folder through a life of mishaps, under the real command. Each test goes on from the one before. */
@SystemTest
@Order(1)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RecoveryIT {
    private static final String PROGRAM = "/programs/" + SERIES.name();

    private final Path folder = RunningSystem.emptyFolder("recovery");
    private final OrdinaryUser user = OrdinaryUser.create();
    private final Path backup = user.home().resolve("last night.zip");
    private final List<Launch> launches = new ArrayList<>();
    private RunningSystem system;
    private JsonNode beforeBackup;
    private String revokedToken;

    @Test
    @Order(1)
    void theDataOfTheFirstReleaseOpens() throws Exception {
        StoredData first = StoredData.ofEveryRelease().get(0);
        first.unpackInto(folder);
        up(Launch.fromCheckout(), folder);
        Backlogs.awaitNone(system);
        Answers.assertStillGiven(system.admin(), first.answers());
    }

    @Test
    @Order(2)
    void replayChangesNoResultAndRepeatsNoAlert() throws Exception {
        // An earlier release's draft is derived again when it is first read.
        system.admin()
                .await(
                        "/studies/" + SERIES.name(),
                        study -> study.path("up_to_date").asBoolean());
        JsonNode before = Answers.record(
                system.admin(), List.of(PROGRAM, PROGRAM + "/history", "/studies/" + SERIES.name(), "/alerts"));
        try (var kafka = new KafkaAccess(system)) {
            long specimens = kafka.recordCount(Topic.SPECIMENS);
            long alerts = kafka.recordCount(Topic.ALERTS);
            Cli.run("replay", "--data", folder).expectSuccess();
            Backlogs.awaitNone(system);
            assertThat(kafka.recordCount(Topic.SPECIMENS)).isGreaterThan(specimens);
            assertThat(kafka.recordCount(Topic.ALERTS)).isGreaterThan(alerts);
        }
        Answers.assertStillGiven(system.admin(), before);
    }

    @Test
    @Order(3)
    void killedWholeItComesBackAndFinishesWhatWasUnderWay() throws Exception {
        JsonNode issued = system.admin()
                .post("/tokens", Map.of("name", "leaver", "role", "agency"))
                .expect(201)
                .json();
        system.admin().post("/tokens/" + issued.path("id").asText() + "/revoke").expect(200);
        revokedToken = issued.path("token").asText();
        sendWeakSampleThatMonitoringMisses(5);
        beforeBackup = Answers.record(
                system.admin(),
                List.of(
                        "/samples",
                        "/samples/" + SERIES.sample(4) + "/specimens",
                        "/studies/" + SERIES.name() + "/versions/1",
                        "/tokens"));
        Cli.run("backup", backup, "--data", folder).expectSuccess();
        kill(launcher().descendants().toList());

        up(Launch.fromCheckout(), folder);

        assertJudgedThrough(4, "confirming");
        Answers.assertStillGiven(system.admin(), beforeBackup);
    }

    @Test
    @Order(4)
    void withKafkasDataDeletedAndOrphansLeftNothingIsMissing() throws Exception {
        sendWeakSampleThatMonitoringMisses(6);
        var children = new Children(system);
        List<ProcessHandle> orphans = List.of(children.named("postgres"), children.named("ingest"));
        kill(launcher().children().filter(child -> !orphans.contains(child)).toList());
        Folders.delete(system.folder().kafka());
        Folders.createPrivate(system.folder().kafka());
        assertThat(orphans).allMatch(Processes::isRunning);

        up(Launch.fromCheckout(), folder);

        assertThat(orphans).noneMatch(Processes::isRunning);
        assertJudgedThrough(5, "evaluation");
    }

    @Test
    @Order(5)
    void stoppingEndsEveryProcess() {
        List<ProcessHandle> started = launcher().descendants().toList();
        launches.get(launches.size() - 1).close();
        Waiting.untilAsserted(() -> assertThat(started).hasSizeGreaterThan(6).noneMatch(Processes::isRunning));
        assertThat(system.folder().urlFile()).doesNotExist();
    }

    @Test
    @Order(6)
    void anOrdinaryUserRestoresTheBackupWithTheUnpackedArchive() throws Exception {
        Path script = user.unpackArchive();
        Path restored = user.home().resolve("restored data");
        Launch.of(user.running(script), "restore", user.give(backup), "--data", restored)
                .awaitSuccess();
        String earlierAdminToken = Credentials.read(system.folder().adminTokenFile());

        up(user.running(script), restored);

        Answers.assertStillGiven(system.withToken(earlierAdminToken), beforeBackup);
        assertJudgedThrough(4, "confirming");
        system.withToken(revokedToken)
                .at(system.urlOf(StackService.MONITORING))
                .get(PROGRAM)
                .expect(401);
    }

    @Test
    @Order(7)
    void killingTheCommandAloneLeavesNothingRunning() {
        List<ProcessHandle> started = launcher().descendants().toList();
        kill(List.of());
        Waiting.untilAsserted(() -> assertThat(started).hasSizeGreaterThan(6).noneMatch(Processes::isRunning));
    }

    @AfterAll
    void stop() throws IOException {
        launches.forEach(Launch::close);
        user.close();
    }

    /** Monitoring stays frozen, so the sample is in ingest's archive and in Kafka but has no verdict. */
    private void sendWeakSampleThatMonitoringMisses(long seed) throws IOException {
        new Children(system).pause(StackService.MONITORING.id());
        system.rig(SERIES.name())
                .post(SERIES.intake(), WatchedSeries.weak(seed))
                .expect(200);
        Waiting.until("ingest has published the sample", () -> Backlogs.isDone(system, StackService.INGEST));
    }

    private void assertJudgedThrough(int place, String stage) {
        Backlogs.awaitNone(system);
        Api api = system.agency();
        JsonNode program = api.get(PROGRAM).expect(200).json();
        assertThat(program.path("verdicts")).hasSize(place);
        assertThat(program.path("stage").asText()).isEqualTo(stage);
        List<String> alertsFromSecondSample = List.of(
                "action_level_reached " + SERIES.sample(2),
                "shift_not_confirmed " + SERIES.sample(3),
                "action_level_reached " + SERIES.sample(4),
                "evaluation_required " + SERIES.sample(5));
        // The stored program falls due five years after it was made.
        assertThat(SERIES.stageAlerts(api))
                .filteredOn(alert -> !alert.startsWith("monitoring_"))
                .containsExactlyInAnyOrderElementsOf(alertsFromSecondSample.subList(0, place - 1));
    }

    private void up(ProcessBuilder program, Path data) throws IOException {
        Launch launch = Launch.of(program, "up", "--data", data, "--port", 0);
        launches.add(launch);
        launch.awaitWelcome();
        system = RunningSystem.attachTo(data);
    }

    private ProcessHandle launcher() {
        return launches.get(launches.size() - 1).process().toHandle();
    }

    /** Kills the command and these processes of its own with signal 9. The command goes last, so that nothing tidies up. */
    private void kill(List<ProcessHandle> others) {
        others.forEach(ProcessHandle::destroyForcibly);
        launcher().destroyForcibly();
        Waiting.until(
                "they are dead", () -> !launcher().isAlive() && others.stream().noneMatch(Processes::isRunning));
    }
}
