package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.ProgramMoves.texts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.cli.simulate.Loss;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.junit.jupiter.api.Test;

/** Programs on properties other than bending's, and drifts that no one verdict shows. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class PropertiesAndTrendsTest {
    @Test
    void anotherLowPropertyJoinsTheSuspectsAndOnlyARepeatConfirms() {
        PlayedWatch watch = PlayedWatch.named("axial");
        watch.publish(watch.sample("baseline", axial("b", 0, 0, 1)));
        watch.setUp(Map.of("properties", List.of("uts", "ucs", "specific_gravity")))
                .expect(200);

        watch.submit(watch.sample("1", axial("t", 0.2, 0, 1))).expect(200);
        watch.submit(watch.sample("2", axial("g", 0, 0, 0.9))).expect(200);
        watch.submit(watch.sample("3", axial("c", 0, 0.2, 0.9))).expect(200);

        JsonNode program = watch.awaitVerdicts(3);
        assertThat(program.path("verdicts"))
                .extracting(verdict -> texts(verdict.path("low"), ""))
                .containsExactly(List.of("uts"), List.of("specific_gravity"), List.of("ucs", "specific_gravity"));
        assertThat(texts(program.path("verdicts"), "stage_after"))
                .containsExactly("confirming", "confirming", "evaluation");
        assertThat(program.at("/verdicts/0/results").findValuesAsText("symbol")).containsExactly("Ft", "Fc");
    }

    @Test
    void aSteadyFallAboveTheBaselineIsAdvisedOfOnce() {
        PlayedWatch watch = PlayedWatch.named("trend").started();
        for (int percent = 125; percent >= 105; percent -= 5) {
            List<Specimen> pieces = Wood.scaled(Wood.baseline(), percent + "-", percent / 100.0, 1.1);
            watch.submit(watch.sample(String.valueOf(percent), pieces)).expect(200);
        }

        assertThat(texts(watch.awaitVerdicts(5).path("verdicts"), "outcome")).containsOnly("no_shift_found");
        assertThat(watch.api().items(watch.path() + "/trend"))
                .extracting(trend -> trend.path("warns").asBoolean())
                .containsExactly(true, false);

        watch.act("start-evaluation").expect(200);
        watch.awaitAlert("evaluation_required");
        assertThat(watch.alertTypes()).containsExactly("advisory", "evaluation_required");
        JsonNode advisory = watch.alerts().get(0);
        assertThat(advisory.path("sample").asText()).endsWith("-110");
        assertThat(texts(advisory.at("/details/advice"), "kind")).containsExactly("trend");
    }

    /** The same tension and compression pieces each time, but for the losses. */
    private static List<Specimen> axial(String idPrefix, double utsLoss, double ucsLoss, double density) {
        return Stream.concat(pieces(TestMode.TENSION, utsLoss), pieces(TestMode.COMPRESSION, ucsLoss))
                .map(piece -> piece.toBuilder()
                        .specimenId(idPrefix + piece.specimenId())
                        .specificGravity(piece.specificGravity() * density)
                        .build())
                .toList();
    }

    private static Stream<Specimen> pieces(TestMode test, double loss) {
        return Simulation.seeded(7).test(test).idPrefix(test.name()).loss(Loss.whole(loss)).stream(Wood.PIECES);
    }
}
