package org.gradewatch.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.cli.simulate.Loss;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Api;
import org.gradewatch.standards.specimens.Specimen;

/** A published baseline of simulated wood, and a program that judges a series against it. All bear one name. */
public record WatchedSeries(String name) {
    public static final int PIECES = 60;

    private static final Set<String> ADVICE = Set.of("early_warning", "advisory");

    public static WatchedSeries setUp(Api engineer, String name) {
        var watched = new WatchedSeries(name);
        List<Specimen> baseline = Simulation.seeded(1).loss(Loss.whole(0.15)).specimens(4 * PIECES);
        engineer.post("/samples/" + watched.baseline() + "/specimens", baseline).expect(200);
        engineer.post("/samples/" + watched.baseline() + "/close").expect(200);
        engineer.put("/studies/" + name, Map.of("samples", List.of(watched.baseline())))
                .expect(200, 201);
        JsonNode study = engineer.await(
                "/studies/" + name,
                json -> json.path("up_to_date").asBoolean()
                        && json.at("/inputs/0/state").asText().equals("closed"));
        engineer.post(
                        "/studies/" + name + "/versions",
                        Map.of("digest", study.get("digest"), "waivers", waivers(study)))
                .expect(201);
        engineer.put("/series/" + name, Simulation.seriesPlan(PIECES)).expect(200, 201);
        engineer.put(
                        "/programs/" + name,
                        Map.of(
                                "study",
                                name,
                                "version",
                                1,
                                "grade",
                                "No.2",
                                "size",
                                "2x4",
                                "properties",
                                List.of("mor"),
                                "series",
                                name,
                                "least_pieces",
                                PIECES))
                .expect(200, 201);
        return watched;
    }

    /** One for each check that its draft fails. */
    public static List<Map<String, String>> waivers(JsonNode study) {
        List<Map<String, String>> waivers = new ArrayList<>();
        for (JsonNode check : study.at("/draft/diagnostics")) {
            if (check.path("outcome").asText().equals("failed")) {
                waivers.add(Map.of("name", check.path("name").asText(), "reason", "A small simulated sample"));
            }
        }
        return waivers.stream().distinct().toList();
    }

    /** One sample's worth of pieces, far stronger than the baseline. */
    public static List<Specimen> strong(long seed) {
        return Simulation.seeded(seed).specimens(PIECES);
    }

    /** One sample's worth of pieces, far weaker than the baseline. */
    public static List<Specimen> weak(long seed) {
        return Simulation.seeded(seed).loss(Loss.whole(0.45)).specimens(PIECES);
    }

    public String baseline() {
        return name + "-baseline";
    }

    public String sample(int place) {
        return name + "." + place;
    }

    public String intake() {
        return "/series/" + name + "/specimens";
    }

    /** The program's alerts other than advice, each as its type and its sample. */
    public List<String> stageAlerts(Api api) {
        return api.items("/alerts?program=" + name).stream()
                .filter(alert -> !ADVICE.contains(alert.path("type").asText()))
                .map(alert ->
                        alert.path("type").asText() + " " + alert.path("sample").asText())
                .toList();
    }
}
