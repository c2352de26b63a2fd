package org.gradewatch.system.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Changing a study of simulated pieces from several places at once, and listing it, through the API. */
@SystemTest
class StudyRoutesIT {
    private final Api api = RunningSystem.shared().engineer();
    private final StudyApi study = new StudyApi(api);
    private final String sample = Unique.name("cell");
    private JsonNode draft;

    @BeforeEach
    void setUpTheStudy() {
        api.post("/samples/" + sample + "/specimens", Simulation.seeded(5).specimens(60))
                .expect(200);
        study.define(Map.of("samples", List.of(sample))).expect(201);
        study.close(sample);
        draft = study.awaitDraftOf(60);
    }

    @Test
    void aChangeThatNamesAnOldTagIsRefusedWithWhatIsStoredNow() {
        Api asRead = api.header("If-Match", api.get(study.path()).header("ETag"));
        publish(1, "First").expect(201); // which leaves the tag as it is

        asRead.put(study.path(), Map.of("samples", List.of(sample), "length_in", 240))
                .expect(200);
        JsonNode refusal = asRead.put(study.path(), Map.of("samples", List.of(sample)))
                .expect(412)
                .json();

        assertThat(refusal.at("/current/length_in").asInt()).isEqualTo(240);
        assertThat(api.get(study.path()).json().at("/settings/length_in").asInt())
                .isEqualTo(240);
    }

    @Test
    void ofSeveralWhoPublishTheSameNumberAtOnceOneSucceeds() {
        List<CompletableFuture<Answer>> sent = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> publish(1, "Mine"), task -> new Thread(task).start()))
                .limit(4)
                .toList();

        assertThat(sent).map(answer -> answer.join().status()).containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(publish(3, "Too far").expect(409).text()).contains("The next version is 2");
        assertThat(api.items(study.path() + "/versions")).hasSize(1);
    }

    @Test
    void studiesAndVersionsAreSearchedSortedAndPagedInTheQuery() {
        publish(1, "For the board").expect(201);
        publish(2, "A trial").expect(201);
        publish(3, "For the Board, again").expect(201);
        api.put(study.path() + "-b", Map.of("samples", List.of(sample))).expect(201);

        assertThat(api.items(study.path() + "/versions?limit=1&q=board&sort=-version"))
                .map(version -> version.path("version").asInt())
                .containsExactly(3, 1);
        assertThat(names("&sort=-name")).containsExactly(study.name() + "-b", study.name());
        assertThat(names("&published=true")).containsExactly(study.name());
        assertThat(names("&published=false")).containsExactly(study.name() + "-b");
    }

    private List<String> names(String query) {
        return api.items("/studies?limit=1&q=" + sample + query).stream()
                .map(each -> each.path("name").asText())
                .toList();
    }

    private Answer publish(int version, String note) {
        var waivers = StudyApi.diagnostics(draft.path("draft"), "failed").stream()
                .map(name -> Map.of("name", name, "reason", "Pilot study"))
                .toList();
        return api.post(
                study.path() + "/versions",
                Map.of("digest", draft.path("digest"), "waivers", waivers, "version", version, "note", note));
    }
}
