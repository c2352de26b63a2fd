package org.gradewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.Backlogs;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.system.harness.WebhookSink;

/** Rigs that stream into a system from now until the audit: three into watched series, one into a study's sample. */
final class FaultRun implements AutoCloseable {
    static final long SEED = Long.getLong("gradewatch.seed", 1990);

    private static final int SERIES = 3;

    private final RunningSystem system;
    private final Api admin;
    private final Saboteur saboteur;
    private final WebhookSink webhooks = new WebhookSink();
    private final Map<WatchedSeries, Rig> seriesRigs = new LinkedHashMap<>();
    private final String growing = Unique.name("growing");
    private final Rig sampleRig;
    private final List<Rig> rigs = new ArrayList<>();
    private int kills;

    FaultRun(RunningSystem system) throws IOException {
        this.system = system;
        admin = system.admin();
        saboteur = new Saboteur(system, SEED);
        List<WatchedSeries> watched = new ArrayList<>();
        for (int number = 0; number < SERIES; number++) {
            watched.add(WatchedSeries.setUp(admin, Unique.name("rig")));
        }
        List<String> programs = watched.stream().map(WatchedSeries::name).toList();
        admin.put("/subscriptions/" + Unique.name("sink"), Map.of("webhook_url", webhooks.url(), "programs", programs))
                .expect(200);
        admin.put("/studies/" + growing, Map.of("samples", List.of(growing))).expect(200, 201);
        watched.forEach(series -> seriesRigs.put(series, startRig(series.name(), series.intake())));
        sampleRig = startRig(growing, "/samples/" + growing + "/specimens");
    }

    /** A rig uses the front doors and ingest's own ports alike. */
    private Rig startRig(String name, String intake) {
        List<Api> doors = system.instances().entrySet().stream()
                .filter(instance -> instance.getKey().matches("(ingest|reporting).*"))
                .map(instance -> system.rig(name).at(instance.getValue()))
                .toList();
        var rig = new Rig(doors, intake, SEED * 100 + rigs.size());
        rigs.add(rig);
        return rig;
    }

    void strike(int moreKills) throws IOException, ExecutionException, InterruptedException {
        saboteur.strike(moreKills);
        kills += moreKills;
    }

    void finishAndAudit(Path scratch) throws IOException {
        rigs.forEach(Rig::beginFinishing);
        List<Specimen> acknowledged =
                rigs.stream().flatMap(rig -> rig.awaitAcknowledged().stream()).toList();
        int refusals = rigs.stream().mapToInt(Rig::refusals).sum();
        assertThat(refusals).as("batches that met an outage").isPositive();
        Backlogs.awaitNone(system);

        var audit = new Audit(admin, scratch);
        List<String> alerts = new ArrayList<>();
        for (WatchedSeries series : seriesRigs.keySet()) {
            audit.checkSeries(series, seriesRigs.get(series).awaitAcknowledged());
            admin.items("/alerts?program=" + series.name())
                    .forEach(alert -> alerts.add(alert.path("id").asText()));
        }
        audit.checkDraft(growing, growing, sampleRig.awaitAcknowledged());
        Waiting.untilAsserted(() -> assertThat(webhooks.ids()).containsExactlyInAnyOrderElementsOf(alerts));
        checkParked();
        System.out.printf(
                "Seed %d: %d kills, %d specimens acknowledged, %d sends refused or cut off, %d alerts%n",
                SEED, kills, acknowledged.size(), refusals, alerts.size());
    }

    /** An outage parks nothing. */
    private void checkParked() {
        for (StackService service : StackService.values()) {
            boolean readsSpecimens = service == StackService.DERIVATION || service == StackService.MONITORING;
            assertThat(admin.items("/services/" + service.id() + "/parked-events"))
                    .extracting(parked -> parked.path("event_id").asText())
                    .as("events parked by %s", service.id())
                    .containsExactlyInAnyOrderElementsOf(readsSpecimens ? saboteur.undecodable() : List.of());
        }
    }

    @Override
    public void close() {
        rigs.forEach(Rig::abandon);
        webhooks.close();
    }
}
