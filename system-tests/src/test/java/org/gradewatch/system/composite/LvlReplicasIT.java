package org.gradewatch.system.composite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.gradewatch.harness.Api;
import org.gradewatch.system.harness.Backlogs;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@SystemTest
@Tag("long")
class LvlReplicasIT {

    @Test
    void twoReplicasAndAReplayCheckEachLotOnceAndRecordOneEvaluation() {
        try (RunningSystem system = RunningSystem.start(RunningSystem.settings().replicas(2))) {
            Api api = system.engineer();
            LvlPlant plant = LvlPlant.running(api, "lvl");
            plant.produce(1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.4, 0.4, 0.4);

            assertThat(recordOnEveryReplica(system, plant)).containsExactlyInAnyOrder(201, 409);
            api.await(plant.product(), json -> json.path("latest").has("reduced_by"));
            Backlogs.awaitNone(system);
            List<Object> before = state(plant);
            assertThat(plant.alerts("hold_required")).hasSize(3);
            assertThat(plant.alerts("design_values_revised")).hasSize(1);

            for (String service : List.of("monitoring", "derivation", "ingest")) {
                system.admin().post("/services/" + service + "/replay").expect(200, 202);
            }
            Backlogs.awaitNone(system);

            assertThat(state(plant)).isEqualTo(before);
        }
    }

    private static List<Integer> recordOnEveryReplica(RunningSystem system, LvlPlant plant) {
        JsonNode draft = plant.draftEvaluation();
        List<URI> replicas = system.instances().entrySet().stream()
                .filter(instance -> instance.getKey().startsWith("monitoring"))
                .map(Map.Entry::getValue)
                .toList();
        ExecutorService senders = Executors.newCachedThreadPool();
        try {
            List<CompletableFuture<Integer>> answers = replicas.stream()
                    .map(replica -> new LvlPlant(plant.api().at(replica), plant.name()))
                    .map(direct -> CompletableFuture.supplyAsync(
                            () -> direct.record(draft).status(), senders))
                    .toList();
            return answers.stream().map(CompletableFuture::join).toList();
        } finally {
            senders.shutdown();
        }
    }

    private static List<Object> state(LvlPlant plant) {
        Api api = plant.api();
        return List.of(
                api.items(plant.line() + "/lots"),
                api.items(plant.line() + "/evaluations"),
                api.get(plant.product()).json(),
                api.items("/alerts"));
    }
}
