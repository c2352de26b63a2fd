package org.gradewatch.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.PlayedIngest;
import org.gradewatch.harness.simulated.StudyApi;
import org.junit.jupiter.api.Test;

/** A study's draft of simulated pieces. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class DraftsTest {
    private final RunningService service = RunningService.get();
    private final PlayedIngest ingest = new PlayedIngest(service.events());
    private final Api api = service.engineer();
    private final StudyApi study = new StudyApi(api);

    @Test
    void aDraftFollowsItsSampleFromTheFirstPiece() {
        String sample = Unique.name("late");
        var pieces = Simulation.seeded(4).specimens(28);
        JsonNode awaiting =
                study.define(Map.of("samples", List.of(sample))).expect(201).json();
        assertThat(awaiting.at("/inputs/0/state").asText()).isEqualTo("awaited");
        assertThat(awaiting.path("up_to_date").asBoolean()).isFalse();

        ingest.archive(sample, pieces.subList(0, 27));
        JsonNode tooFew = study.awaitDraftOf(27).path("draft");
        assertThat(StudyApi.diagnostics(tooFew, "failed")).contains("tolerance_limit");
        assertThat(tooFew.at("/design_values/0").has("fb_psi")).isFalse();

        ingest.archive(sample, pieces.subList(27, 28));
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
}
