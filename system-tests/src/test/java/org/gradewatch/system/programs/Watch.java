package org.gradewatch.system.programs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;

/** An engineer's moves on one study, series and program, which all bear one name. */
record Watch(Api api, String name) {

    static Watch named(String prefix) {
        return new Watch(RunningSystem.shared().engineer(), Unique.name(prefix));
    }

    /** A closed sample. */
    String sample(String suffix, List<Specimen> pieces) {
        String sample = name + "-" + suffix;
        api.post("/samples/" + sample + "/specimens", pieces).expect(200);
        api.post("/samples/" + sample + "/close").expect(200);
        return sample;
    }

    /** Publishes the next version, waiving whatever fails. */
    JsonNode publish(String... samples) {
        api.put("/studies/" + name, Map.of("samples", List.of(samples))).expect(200, 201);
        JsonNode study = api.await(
                "/studies/" + name,
                json -> json.path("up_to_date").asBoolean()
                        && json.path("inputs")
                                .valueStream()
                                .allMatch(input -> input.path("state").asText().equals("closed")));
        List<Map<String, String>> waivers = study.at("/draft/diagnostics")
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals("failed"))
                .map(check -> Map.of("name", check.path("name").asText(), "reason", "Simulated"))
                .toList();
        return api.post("/studies/" + name + "/versions", Map.of("digest", study.get("digest"), "waivers", waivers))
                .expect(201)
                .json();
    }

    void openSeries() {
        api.put("/series/" + name, Simulation.seriesPlan(Wood.PIECES)).expect(200, 201);
    }

    void stream(List<Specimen> pieces) {
        api.post("/series/" + name + "/specimens", pieces).expect(200);
    }

    Answer setUp(Map<String, ?> more) {
        Map<String, Object> definition = new HashMap<>(
                Map.of("study", name, "grade", "No.2", "size", "2x4", "properties", List.of("mor", "moe")));
        definition.putAll(more);
        return api.put(path(), definition);
    }

    /** A program on a first version, with no series. */
    Watch started() {
        publish(sample("baseline", Wood.baseline()));
        setUp(Map.of()).expect(200);
        await(program -> program.has("version"));
        return this;
    }

    String path() {
        return "/programs/" + name;
    }

    JsonNode await(Predicate<JsonNode> condition) {
        return api.await(path(), condition);
    }

    JsonNode awaitStage(String stage) {
        return await(program -> program.path("stage").asText().equals(stage));
    }

    JsonNode awaitVerdicts(int count) {
        return await(program -> program.path("verdict_count").asInt() == count);
    }

    Answer submit(String sample) {
        return api.post(path() + "/samples", Map.of("sample", sample));
    }

    /** The further members of the body are given as key, value, key, value. */
    Answer act(String action, Object... members) {
        Map<Object, Object> body = new HashMap<>(Map.of("reason", "Because of " + action));
        for (int i = 0; i < members.length; i += 2) {
            body.put(members[i], members[i + 1]);
        }
        return api.post(path() + "/actions/" + action, body);
    }

    JsonNode respond(Object... cells) {
        return act("record-response", "cause", "Young stands", "response", "Sort them out", "cells", List.of(cells))
                .expect(200)
                .json();
    }

    /** Oldest first. */
    List<JsonNode> alerts() {
        List<JsonNode> alerts = new ArrayList<>(api.items("/alerts?program=" + name));
        Collections.reverse(alerts);
        return alerts;
    }

    List<String> alertTypes() {
        return alerts().stream().map(alert -> alert.path("type").asText()).toList();
    }

    JsonNode awaitAlert(String type) {
        Waiting.until("the alert " + type + " arrives", () -> alertTypes().contains(type));
        return alerts().get(alertTypes().lastIndexOf(type));
    }

    static List<String> texts(JsonNode items, String key) {
        return items.valueStream()
                .map(item -> key.isEmpty() ? item.asText() : item.path(key).asText())
                .toList();
    }

    static List<String> failed(JsonNode judged) {
        return judged.path("diagnostics")
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals("failed"))
                .map(check -> check.path("name").asText())
                .toList();
    }

    /** Submits the sample and answers its verdict. */
    JsonNode judge(String sample) {
        submit(sample).expect(200);
        return await(program -> program.at("/latest/sample").asText().equals(sample))
                .path("verdicts")
                .valueStream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** Submits the samples in Stage 2 and answers their evaluation. */
    JsonNode evaluate(String... samples) {
        int earlier = api.get(path()).expect(200).json().path("evaluations").size();
        act("submit-evaluation", "samples", List.of(samples)).expect(200);
        return await(program -> program.path("evaluations").size() > earlier)
                .path("evaluations")
                .get(earlier);
    }
}
