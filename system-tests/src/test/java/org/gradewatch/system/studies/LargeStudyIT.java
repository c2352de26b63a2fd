package org.gradewatch.system.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Simulated studies on both sides of what the default heap holds. */
@SystemTest
@Tag("long")
class LargeStudyIT {
    private static final int SAMPLES = 24;
    private static final int PIECES = 10_000;

    private final Api api = RunningSystem.shared().engineer();
    private final StudyApi study = new StudyApi(api);

    @Test
    void aStudyTooLargeIsRefusedWithTheSettingAndTheLargestAcceptedIsDerived() {
        List<String> samples = new ArrayList<>();
        for (int seed = 0; seed < SAMPLES; seed++) {
            String sample = Unique.name("large");
            var pieces = Simulation.seeded(seed)
                    .species("Simulated pine " + seed % 2)
                    .specimens(PIECES);
            api.post("/samples/" + sample + "/specimens", pieces).expect(200);
            api.post("/samples/" + sample + "/close").expect(200);
            samples.add(sample);
        }
        study.define(Map.of("samples", samples)).expect(201);
        JsonNode refused =
                api.await(study.path(), json -> json.path("problem").asText().contains("240,000 specimens"));
        assertThat(refused.path("problem").asText()).contains("GRADEWATCH_SERVICE_JAVA_OPTS=-Xmx");
        assertThat(refused.path("up_to_date").asBoolean()).isFalse();
        assertThat(api.get(study.path() + "/specimens").expect(409).text()).contains("GRADEWATCH_SERVICE_JAVA_OPTS");
        assertThat(study.publish(refused, List.of()).expect(409).text()).contains("GRADEWATCH_SERVICE_JAVA_OPTS");

        do {
            samples.remove(0);
        } while (study.define(Map.of("samples", samples)).expect(200).json().has("problem"));
        int largest = samples.size() * PIECES;
        System.out.println("The largest study accepted has " + largest + " pieces.");
        assertThat(largest).isGreaterThanOrEqualTo(150_000);
        study.publishWaivingAll(study.awaitDraftOf(largest));
        assertThat(study.recompute(1).path("same").asBoolean()).isTrue();
        assertThat(api.get(study.path() + "/specimens")
                        .expect(200)
                        .text()
                        .lines()
                        .count())
                .isEqualTo(largest + 1);
    }
}
