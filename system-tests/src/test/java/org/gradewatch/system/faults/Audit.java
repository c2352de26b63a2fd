package org.gradewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.WatchedSeries;

/** Holds a system's results against its archive, recomputing them with the commands that need no server. */
record Audit(Api api, Path scratch) {

    void checkSeries(WatchedSeries series, List<Specimen> acknowledged) throws IOException {
        int samples = acknowledged.size() / WatchedSeries.PIECES;
        List<JsonNode> verdicts = api.items("/programs/" + series.name() + "/verdicts");
        assertThat(verdicts).as("verdicts of %s", series.name()).hasSize(samples);
        assertThat(api.get("/series/" + series.name()).json().path("open_count").asInt(-1))
                .isZero();

        Path baseline = download(series.baseline());
        assertThat(api.get("/studies/" + series.name() + "/versions/1")
                        .expect(200)
                        .json()
                        .at("/result/design_values"))
                .isNotEmpty()
                .isEqualTo(
                        Cli.run("derive", baseline, "--format", "json").json().get("design_values"));

        List<Boolean> low = new ArrayList<>();
        for (int place = 1; place <= samples; place++) {
            String sample = series.sample(place);
            checkArchive(
                    sample, acknowledged.subList((place - 1) * WatchedSeries.PIECES, place * WatchedSeries.PIECES));
            JsonNode recomputed = strengthResult(Cli.run("compare", baseline, download(sample), "--format", "json")
                    .json());
            JsonNode verdict = verdicts.get(place - 1);
            assertThat(verdict.path("sample").asText()).isEqualTo(sample);
            assertThat(strengthResult(verdict)).as("the verdict on %s", sample).isEqualTo(recomputed);
            low.add(recomputed.path("action_level_reached").asBoolean());
        }
        assertThat(series.stageAlerts(api))
                .containsExactlyInAnyOrderElementsOf(expectedAlerts(series, low))
                .contains("evaluation_required " + series.sample(samples));
    }

    /** A study whose draft followed an open sample through the faults. */
    void checkDraft(String study, String sample, List<Specimen> acknowledged) throws IOException {
        checkArchive(sample, acknowledged);
        JsonNode held = api.get("/studies/" + study).expect(200).json();
        assertThat(held.path("specimen_count").asInt()).isEqualTo(acknowledged.size());
        JsonNode recomputed =
                Cli.run("derive", download(sample), "--format", "json").json();
        for (String part : List.of("characteristic_values", "design_values", "statistics")) {
            assertThat(held.path("draft").path(part)).isNotEmpty().isEqualTo(recomputed.get(part));
        }
    }

    private void checkArchive(String sample, List<Specimen> acknowledged) {
        List<Specimen> archived = api.items("/samples/" + sample + "/specimens").stream()
                .map(item -> Json.read(item, Specimen.class))
                .toList();
        assertThat(archived).as("the archive of %s", sample).isEqualTo(acknowledged);
    }

    /** Stage 1 for one property and sound samples, written apart from the code under test. */
    private static List<String> expectedAlerts(WatchedSeries series, List<Boolean> low) {
        List<String> alerts = new ArrayList<>();
        boolean confirming = false;
        for (int place = 1; place <= low.size(); place++) {
            boolean isLow = low.get(place - 1);
            if (confirming && isLow) {
                alerts.add("evaluation_required " + series.sample(place));
                break;
            }
            if (confirming || isLow) {
                alerts.add((isLow ? "action_level_reached " : "shift_not_confirmed ") + series.sample(place));
            }
            confirming = isLow;
        }
        return alerts;
    }

    private static JsonNode strengthResult(JsonNode comparison) {
        for (JsonNode result : comparison.path("results")) {
            if (result.path("property").asText().equals("mor")) {
                return result;
            }
        }
        throw new AssertionError("No result for MOR in " + comparison);
    }

    private Path download(String sample) throws IOException {
        return Files.write(
                scratch.resolve(sample + ".csv"),
                api.get("/samples/" + sample + "/specimens?format=csv")
                        .expect(200)
                        .bytes());
    }
}
