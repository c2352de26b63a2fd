package org.gradewatch.system.composite;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.standards.specimens.Specimen;

/** A simulated plant's use of the API. Its product, series and line all bear one name. */
public record LvlPlant(Api api, String name, SimulatedLvl lvl) {
    public static final double CLAIMED_FB_PSI = 3200;

    public LvlPlant(Api api, String name) {
        this(api, name, new SimulatedLvl());
    }

    /** Qualified, published and watched. */
    public static LvlPlant running(Api engineer, String name) {
        var plant = new LvlPlant(engineer, name);
        plant.sendQualification(plant.qualificationSample());
        plant.publish(plant.define(plant.qualificationSample())).expect(201);
        plant.openSeries();
        engineer.put(plant.line(), Map.of("product", name, "version", 1, "series", List.of(name)))
                .expect(201);
        return plant;
    }

    public String product() {
        return "/products/" + name;
    }

    public String line() {
        return "/production-lines/" + name;
    }

    String qualificationSample() {
        return name + "-qualification";
    }

    List<Specimen> sendQualification(String sample) {
        List<Specimen> pieces = lvl.qualification();
        api.post("/samples/" + sample + "/specimens", pieces).expect(200);
        api.post("/samples/" + sample + "/close").expect(200);
        return pieces;
    }

    /** Answers the product once its samples have arrived. */
    JsonNode define(String... samples) {
        Map<String, Object> settings =
                Map.of("product_type", "lvl", "claimed_psi", Map.of("mor_edge", CLAIMED_FB_PSI, "moe_edge", 2e6));
        api.put(product(), Map.of("samples", List.of(samples), "settings", settings))
                .expect(200, 201);
        return api.await(
                product(),
                json -> json.path("inputs")
                                .valueStream()
                                .filter(input -> input.path("state").asText().equals("closed"))
                                .count()
                        == samples.length);
    }

    Answer publish(JsonNode product) {
        return api.post(product() + "/versions", waiving(product, "/draft/diagnostics"));
    }

    void openSeries() {
        api.put(
                        "/series/" + name,
                        Map.of(
                                "product",
                                SimulatedLvl.PRODUCT,
                                "orientation",
                                "edge",
                                "test",
                                "bending",
                                "pieces",
                                SimulatedLvl.LOT_PIECES))
                .expect(200, 201);
    }

    /** Sends lots L{first}, L{first + 1} …, one with each loss, and waits until all are checked. */
    public JsonNode produce(int first, double... losses) {
        for (int i = 0; i < losses.length; i++) {
            api.post("/series/" + name + "/specimens", lvl.lot("L" + (first + i), losses[i]))
                    .expect(200);
        }
        return awaitLots(first + losses.length - 1);
    }

    JsonNode awaitLots(int count) {
        return api.await(
                line(),
                json -> json.path("lot_count").asInt() >= count
                        && json.path("up_to_date").asBoolean());
    }

    public JsonNode draftEvaluation() {
        return api.get(line() + "/evaluations/draft").expect(200).json();
    }

    public Answer record(JsonNode draft) {
        return api.post(line() + "/evaluations", waiving(draft, "/result/diagnostics"));
    }

    List<JsonNode> alerts(String type) {
        return api.items("/alerts?program=" + name + "&type=" + type);
    }

    static JsonNode keyed(JsonNode items, String key) {
        return items.valueStream()
                .filter(item -> item.path("key").asText().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + key + " in " + items));
    }

    static double fb(JsonNode values) {
        return keyed(values, "mor_edge").required("design_value_psi").asDouble();
    }

    static List<String> failed(JsonNode diagnostics) {
        return diagnostics
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals("failed"))
                .map(check -> check.path("name").asText())
                .toList();
    }

    private static Map<String, Object> waiving(JsonNode draft, String diagnostics) {
        return Map.of(
                "digest",
                draft.required("digest"),
                "waivers",
                failed(draft.at(diagnostics)).stream()
                        .map(check -> Map.of("name", check, "reason", "Simulated"))
                        .toList());
    }
}
