package org.gradewatch.system.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.events.Json;
import org.gradewatch.system.harness.Api;
import org.gradewatch.system.harness.Cli;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.Unique;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study's draft of simulated pieces, against what {@code derive} prints for the same rows. */
@SystemTest
class StudyDraftsIT {
    private static final String SETTINGS = """
            {"sizes": ["2x4", "2x14", "4x6"], "length_in": 192, "normalize_moisture": true, "temperature_model": {},
             "moe_conversion": {"span_to_depth": 21}, "moe_gqi_model": "appendix_x12", "round_halves": "down",
             "grades": [{"grade": "Construction", "bending_gqi": 34, "compression_gqi": 56}],
             "clear_wood": {"shear": {"limit_psi": 522}}}""";
    private static final String AS_OPTIONS = "--sizes 2x4,2x14,4x6 --length-in 192 --normalize-moisture"
            + " --adjust-temperature --moe-span-to-depth 21 --moe-gqi-model appendix-x12 --round-halves down"
            + " --define-grade Construction=34,56 --clear-shear-psi 522";

    private final Api api = RunningSystem.shared().engineer();
    private final StudyApi study = new StudyApi(api);
    private final List<String> samples = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void aDraftAndItsWorkingAreWhatDerivePrints() throws IOException {
        upload("--seed 1 --species Simulated-alder");
        upload("--seed 2 --species Simulated-hemlock --loss 20");
        upload("--seed 3 --species Simulated-alder --test compression");

        study.define(Map.of("samples", samples)).expect(201);
        JsonNode plain = study.awaitDraftOf(3 * 240);
        assertThat(plain.at("/draft/design_values")).hasSize(5 * 2 * 2);
        assertThat(plain.path("draft")).isEqualTo(derive(""));

        ObjectNode definition = Json.read(SETTINGS, ObjectNode.class).putPOJO("samples", samples);
        study.define(definition).expect(200);
        JsonNode adjusted = study.awaitDraftOf(3 * 240);
        assertThat(adjusted.path("digest")).isNotEqualTo(plain.path("digest"));
        assertThat(adjusted.at("/draft/design_values")).hasSize(6 * 3 * 2);
        assertThat(adjusted.path("draft")).isEqualTo(derive(AS_OPTIONS));

        JsonNode chain = working("?value=No.1/4x6/wet/fb");
        assertThat(chain)
                .isEqualTo(
                        derive(AS_OPTIONS + " --explain-value No.1/4x6/wet/fb").path("working"));
        assertThat(working("")).isEqualTo(derive(AS_OPTIONS + " --explain").path("working"));
        String piece = chain.findValue("specimen_id").asText();
        assertThat(working("?specimen=" + piece))
                .isEqualTo(derive(AS_OPTIONS + " --explain-specimen " + piece).path("working"));
        assertThat(api.get(study.path() + "/specimens").expect(200).text().lines())
                .hasSize(1 + 3 * 240);
    }

    @Test
    void aDraftFollowsItsSampleFromTheFirstPiece() {
        String sample = Unique.name("late");
        var pieces = Simulation.seeded(4).specimens(28);
        JsonNode awaiting =
                study.define(Map.of("samples", List.of(sample))).expect(201).json();
        assertThat(awaiting.at("/inputs/0/state").asText()).isEqualTo("awaited");
        assertThat(awaiting.path("up_to_date").asBoolean()).isFalse();

        api.post("/samples/" + sample + "/specimens", pieces.subList(0, 27)).expect(200);
        JsonNode tooFew = study.awaitDraftOf(27).path("draft");
        assertThat(StudyApi.diagnostics(tooFew, "failed")).contains("tolerance_limit");
        assertThat(tooFew.at("/design_values/0").has("fb_psi")).isFalse();

        api.post("/samples/" + sample + "/specimens", pieces).expect(200);
        assertThat(study.awaitDraftOf(28).at("/draft/design_values/0/fb_psi").asInt())
                .isPositive();
        assertThat(api.items("/studies"))
                .anyMatch(item -> item.path("name").asText().equals(study.name()));
    }

    @Test
    void aBadDefinitionIsRefusedByNameAndMakesNoStudy() {
        Map.of(
                        "{\"samples\": []}", "samples",
                        "{\"samples\": [\"a\", \"a\"]}", "named twice",
                        "{\"samples\": [\"a\"], \"lenght_in\": 96}", "lenght_in",
                        "{\"samples\": [\"a\"], \"length_in\": 2}", "length_in",
                        "{\"samples\": [\"a\"], \"sizes\": [\"2x7\"]}", "2x7")
                .forEach((body, named) ->
                        assertThat(study.define(body).expect(422).text()).contains(named));
        api.get(study.path()).expect(404);
    }

    private void upload(String options) throws IOException {
        String sample = Unique.name("matrix");
        Path file = folder.resolve(sample + ".csv");
        run("simulate --grades SS,No.2 --sizes 2x4,2x8 --pieces 60 " + options + " --out", List.of(file))
                .expectSuccess();
        api.post("/samples/" + sample + "/specimens", "text/csv", Files.readAllBytes(file))
                .expect(200);
        samples.add(sample);
        files.add(file);
    }

    private JsonNode working(String query) {
        return api.get(study.path() + "/working" + query).expect(200).json().required("items");
    }

    private JsonNode derive(String options) {
        return run("derive --format json " + options, files).json();
    }

    private static Cli run(String words, List<Path> paths) {
        List<Object> arguments = new ArrayList<>(List.of(words.split(" +")));
        arguments.addAll(paths);
        return Cli.run(arguments.toArray());
    }
}
