package org.gradewatch.harness.simulated;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;

/** An engineer's moves on a program, whose study and series bear its name. */
public abstract class ProgramMoves {
    private final Api api;
    private final String name;

    protected ProgramMoves(Api api, String name) {
        this.api = api;
        this.name = name;
    }

    public Api api() {
        return api;
    }

    public String name() {
        return name;
    }

    /** The program's alerts so far, oldest first. */
    public abstract List<JsonNode> alerts();

    public Answer setUp(Map<String, ?> more) {
        Map<String, Object> definition = new HashMap<>(
                Map.of("study", name, "grade", "No.2", "size", "2x4", "properties", List.of("mor", "moe")));
        definition.putAll(more);
        return api.put(path(), definition);
    }

    public String path() {
        return "/programs/" + name;
    }

    public JsonNode await(Predicate<JsonNode> condition) {
        return api.await(path(), condition);
    }

    public JsonNode awaitStage(String stage) {
        return await(program -> program.path("stage").asText().equals(stage));
    }

    public JsonNode awaitVerdicts(int count) {
        return await(program -> program.path("verdict_count").asInt() == count);
    }

    public Answer submit(String sample) {
        return api.post(path() + "/samples", Map.of("sample", sample));
    }

    /** The further members of the body are given as key, value, key, value. */
    public Answer act(String action, Object... members) {
        Map<Object, Object> body = new HashMap<>(Map.of("reason", "Because of " + action));
        for (int i = 0; i < members.length; i += 2) {
            body.put(members[i], members[i + 1]);
        }
        return api.post(path() + "/actions/" + action, body);
    }

    public JsonNode respond(Object... cells) {
        return act("record-response", "cause", "Young stands", "response", "Sort them out", "cells", List.of(cells))
                .expect(200)
                .json();
    }

    public List<String> alertTypes() {
        return alerts().stream().map(alert -> alert.path("type").asText()).toList();
    }

    public JsonNode awaitAlert(String type) {
        Waiting.until("the alert " + type + " arrives", () -> alertTypes().contains(type));
        return alerts().get(alertTypes().lastIndexOf(type));
    }

    public static List<String> texts(JsonNode items, String key) {
        return items.valueStream()
                .map(item -> key.isEmpty() ? item.asText() : item.path(key).asText())
                .toList();
    }

    public static List<String> failed(JsonNode judged) {
        return judged.path("diagnostics")
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals("failed"))
                .map(check -> check.path("name").asText())
                .toList();
    }

    /** Submits the sample and answers its verdict. */
    public JsonNode judge(String sample) {
        submit(sample).expect(200);
        return await(program -> program.at("/latest/sample").asText().equals(sample))
                .path("verdicts")
                .valueStream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** Submits the samples in Stage 2 and answers their evaluation. */
    public JsonNode evaluate(String... samples) {
        int earlier = api.get(path()).expect(200).json().path("evaluations").size();
        act("submit-evaluation", "samples", List.of(samples)).expect(200);
        return await(program -> program.path("evaluations").size() > earlier)
                .path("evaluations")
                .get(earlier);
    }
}
