package org.gradewatch.harness.simulated;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;

/** One study, as its engineer reaches it. */
public record StudyApi(Api api, String name) {
    public StudyApi(Api api) {
        this(api, Unique.name("study"));
    }

    public String path() {
        return "/studies/" + name;
    }

    public Answer define(Object definition) {
        return api.put(path(), definition);
    }

    public JsonNode awaitDraftOf(int pieces) {
        return api.await(
                path(),
                study -> study.path("up_to_date").asBoolean()
                        && study.path("specimen_count").asInt() == pieces);
    }

    public void close(String sample) {
        api.post("/samples/" + sample + "/close").expect(200);
        awaitClosed(sample);
    }

    public void awaitClosed(String sample) {
        api.await(
                path(),
                study -> study.path("inputs")
                        .valueStream()
                        .anyMatch(input -> input.path("sample").asText().equals(sample)
                                && input.path("state").asText().equals("closed")));
    }

    public Answer publish(JsonNode study, List<String> waived) {
        var waivers = waived.stream()
                .map(diagnostic -> Map.of("name", diagnostic, "reason", "Pilot study"))
                .toList();
        return api.post(
                path() + "/versions", Map.of("digest", study.path("digest").asText(), "waivers", waivers));
    }

    public JsonNode publishWaivingAll(JsonNode study) {
        return publish(study, diagnostics(study.path("draft"), "failed"))
                .expect(201)
                .json();
    }

    public JsonNode recompute(int version) {
        return api.post(path() + "/versions/" + version + "/recomputation")
                .expect(200)
                .json();
    }

    public static List<String> diagnostics(JsonNode result, String outcome) {
        return result.required("diagnostics")
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals(outcome))
                .map(check -> check.path("name").asText())
                .toList();
    }
}
