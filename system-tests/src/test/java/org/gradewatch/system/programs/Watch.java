package org.gradewatch.system.programs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.ProgramMoves;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;

/** A program in the whole system, with the samples and the study behind it. */
final class Watch extends ProgramMoves {
    Watch(Api api, String name) {
        super(api, name);
    }

    static Watch named(String prefix) {
        return new Watch(RunningSystem.shared().engineer(), Unique.name(prefix));
    }

    /** A closed sample. */
    String sample(String suffix, List<Specimen> pieces) {
        String sample = name() + "-" + suffix;
        api().post("/samples/" + sample + "/specimens", pieces).expect(200);
        api().post("/samples/" + sample + "/close").expect(200);
        return sample;
    }

    /** Publishes the next version, waiving whatever fails. */
    JsonNode publish(String... samples) {
        api().put("/studies/" + name(), Map.of("samples", List.of(samples))).expect(200, 201);
        JsonNode study = api().await(
                        "/studies/" + name(),
                        json -> json.path("up_to_date").asBoolean()
                                && json.path("inputs")
                                        .valueStream()
                                        .allMatch(input ->
                                                input.path("state").asText().equals("closed")));
        List<Map<String, String>> waivers = study.at("/draft/diagnostics")
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals("failed"))
                .map(check -> Map.of("name", check.path("name").asText(), "reason", "Simulated"))
                .toList();
        return api().post("/studies/" + name() + "/versions", Map.of("digest", study.get("digest"), "waivers", waivers))
                .expect(201)
                .json();
    }

    /** Until monitoring holds the closed sample whole, which its planner needs too. */
    void awaitHeld(String sample) {
        Waiting.until(
                "monitoring holds " + sample,
                () -> api().post("/plans", Map.of("samples", List.of(sample), "loss_pct", 10))
                                .status()
                        == 200);
    }

    void openSeries() {
        api().put("/series/" + name(), Simulation.seriesPlan(Wood.PIECES)).expect(200, 201);
    }

    void stream(List<Specimen> pieces) {
        api().post("/series/" + name() + "/specimens", pieces).expect(200);
    }

    /** A program on a first version, with no series. */
    Watch started() {
        publish(sample("baseline", Wood.baseline()));
        setUp(Map.of()).expect(200);
        await(program -> program.has("version"));
        return this;
    }

    @Override
    public List<JsonNode> alerts() {
        List<JsonNode> alerts = new ArrayList<>(api().items("/alerts?program=" + name()));
        Collections.reverse(alerts);
        return alerts;
    }
}
