package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Test;

/** A row that ingest rejects weighs on the verdict in monitoring. */
@SystemTest
class SoundnessIT {

    @Test
    void aSeriesSampleWithAnUnresolvedRowIsNotSound() {
        Watch watch = Watch.named("rejected");
        watch.openSeries();
        watch.api()
                .post("/series/" + watch.name() + "/specimens", List.of(Map.of("specimen_id", "bad", "mor_psi", -1)))
                .expect(422);
        watch.stream(Wood.strong("a"));
        watch.publish(watch.sample("baseline", Wood.baseline()));
        watch.setUp(Map.of("series", watch.name())).expect(200);

        JsonNode verdict = watch.awaitVerdicts(1).at("/verdicts/0");
        assertThat(verdict.path("unresolved_rejections").asInt()).isEqualTo(1);
        assertThat(verdict.path("outcome").asText()).isEqualTo("found_inconclusive");
    }
}
