package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.StackSettings;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.composite.LvlPlant;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Simulated samples in a small budget: the large one fits once and not twice, and the huge one never does. */
@SystemTest
@Tag("long")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HeavyWorkIT {
    private static final int AT_ONCE = 6;
    private static final int PIECES_PER_POST = 10_000;

    private final ExecutorService senders = Executors.newCachedThreadPool();
    private RunningSystem system;
    private Api api;
    private String large;
    private String huge;

    StackSettings settings() {
        return RunningSystem.settings().environment("GRADEWATCH_WORK_MEMORY_MB", "64");
    }

    int largePieces() {
        return 40_000;
    }

    int hugePieces() {
        return 70_000;
    }

    @BeforeAll
    void start() {
        system = RunningSystem.start(settings().environment("GRADEWATCH_WORK_WAIT_SECONDS", "3600"));
        api = system.engineer();
        large = closedSample(largePieces());
        huge = closedSample(hugePieces());
    }

    @AfterAll
    void stop() {
        senders.shutdownNow();
        system.close();
    }

    @Test
    void sixPlansAtOnceAreAnsweredOneAfterAnother() throws SQLException {
        Waiting.until("the sample has arrived", () -> plan(large).status() == 200);
        JsonNode alone = plan(large).json();
        List<CompletableFuture<Answer>> plans;

        // The first is kept from reading its pieces, so that the others are seen to wait for its memory.
        try (Connection held = locking(StackService.MONITORING, "lock table held_batch")) {
            plans = atOnce(number -> plan(large));
            awaitGauge(StackService.MONITORING, "gradewatch_work_waiting", AT_ONCE - 1);
            held.rollback();
        }

        assertThat(plans)
                .allSatisfy(plan -> assertThat(plan.join().expect(200).json()).isEqualTo(alone));
        Waiting.untilAsserted(() -> assertThat(plan(huge).expect(422).text()).contains(huge, "do not fit"));
    }

    @Test
    void aLineSaysThatASampleIsTooLargeChecksTheNextAndGivesItBack() {
        LvlPlant plant = LvlPlant.running(api, Unique.name("lvl"));
        api.post(plant.line() + "/samples", Map.of("sample", huge)).expect(202);
        api.await(plant.line(), line -> line.path("status").asText().contains("do not fit"));

        String later =
                new Watch(api, "z" + plant.name()).sample("later", plant.lvl().lot("L1", 0));
        api.post(plant.line() + "/samples", Map.of("sample", later)).expect(202);
        JsonNode stalled =
                api.await(plant.line(), line -> line.path("lot_count").asInt() == 1);

        assertThat(stalled.path("status").asText()).contains(huge, "not cleared for shipping", "GRADEWATCH_");
        assertThat(stalled.path("needs_attention").asBoolean()).isTrue();
        assertThat(plant.record(plant.draftEvaluation()).expect(409).text()).contains(huge);
        assertAlertedOnce(plant.name());

        api.delete(plant.line() + "/samples/" + huge).expect(200);
        api.await(
                plant.line(),
                line -> line.path("up_to_date").asBoolean()
                        && !line.path("needs_attention").asBoolean());
    }

    @Test
    void aProgramSaysThatASampleIsTooLargeJudgesTheNextAndGivesItBack() {
        Watch watch = new Watch(api, Unique.name("watch")).started();
        watch.submit(huge).expect(200);
        watch.await(program -> program.path("status").asText().contains("do not fit"));

        watch.judge(watch.sample("later", Wood.strong("L")));
        JsonNode stalled =
                watch.await(program -> program.path("status").asText().contains("cannot judge " + huge));

        assertThat(stalled.path("needs_attention").asBoolean()).isTrue();
        assertThat(stalled.path("verdict_count").asInt()).isEqualTo(1);
        assertAlertedOnce(watch.name());

        watch.act("withdraw-sample", "sample", huge).expect(200);
        watch.await(program -> !program.path("needs_attention").asBoolean());
    }

    @Test
    void aDownloadThatNobodyReadsHoldsUpNoDraft() throws IOException {
        String study = draft(large);
        URI derivation = system.urlOf(StackService.DERIVATION);
        try (var client = new Socket()) {
            client.setReceiveBufferSize(4096);
            client.connect(new InetSocketAddress(derivation.getHost(), derivation.getPort()));
            client.getOutputStream()
                    .write(("GET /api/v1" + study + "/specimens HTTP/1.1\r\nHost: localhost\r\nAuthorization: "
                                    + api.headers().get("Authorization") + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            assertThat(client.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");

            draft(large);
        }
        assertThat(api.get(study + "/specimens").expect(200).text().lines().count())
                .isEqualTo(largePieces() + 1);
    }

    @Test
    void importsThatWaitForOneSampleHoldUpNoOther() throws SQLException {
        String busy = Unique.name("busy");
        List<CompletableFuture<Answer>> imports;

        // As another replica does while it imports into that sample.
        try (Connection held = locking(
                StackService.INGEST, "select pg_advisory_xact_lock(hashtextextended('source " + busy + "', 0))")) {
            imports = atOnce(number -> api.post("/samples/" + busy + "/specimens", Wood.strong(number + "-")));
            awaitGauge(StackService.INGEST, "gradewatch_imports_waiting", AT_ONCE);

            api.post("/samples/" + Unique.name("other") + "/specimens", Wood.baseline())
                    .expect(200);
            assertThat(imports).noneMatch(CompletableFuture::isDone);
            held.rollback();
        }

        assertThat(imports)
                .allSatisfy(sent -> assertThat(
                                sent.join().expect(200).json().path("accepted").asInt())
                        .isEqualTo(Wood.PIECES));
    }

    private String closedSample(int pieces) {
        String sample = Unique.name("large");
        for (int part = 0; part < pieces / PIECES_PER_POST; part++) {
            List<Specimen> some = Simulation.seeded(part).idPrefix(part + "-").specimens(PIECES_PER_POST);
            api.post("/samples/" + sample + "/specimens", some).expect(200);
        }
        api.post("/samples/" + sample + "/close").expect(200);
        return sample;
    }

    private Answer plan(String sample) {
        return api.post("/plans", Map.of("samples", List.of(sample), "loss_pct", 10));
    }

    /** Answers the path of a new study, once it has its draft. */
    private String draft(String sample) {
        String study = "/studies/" + Unique.name("study");
        api.put(study, Map.of("samples", List.of(sample))).expect(201);
        api.await(
                study,
                json -> json.path("up_to_date").asBoolean()
                        && json.path("specimen_count").asInt() == largePieces());
        return study;
    }

    private void assertAlertedOnce(String programOrLine) {
        Waiting.untilAsserted(() -> assertThat(api.items("/alerts?program=" + programOrLine))
                .filteredOn(alert -> alert.path("message").asText().contains("do not fit"))
                .hasSize(1));
    }

    private List<CompletableFuture<Answer>> atOnce(IntFunction<Answer> send) {
        return IntStream.range(0, AT_ONCE)
                .mapToObj(number -> CompletableFuture.supplyAsync(() -> send.apply(number), senders))
                .toList();
    }

    private Connection locking(StackService service, String statement) throws SQLException {
        Connection connection = system.connect(service);
        connection.setAutoCommit(false);
        connection.createStatement().execute(statement);
        return connection;
    }

    private void awaitGauge(StackService service, String name, int value) {
        Api metrics = system.anonymous().at(system.urlOf(service)).outsideApi();
        Waiting.until(
                name + " is " + value,
                () -> metrics.get("/q/metrics")
                        .text()
                        .lines()
                        .anyMatch(line -> line.startsWith(name) && line.endsWith(" " + value + ".0")));
    }
}
