package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class WhatIfTest {

    @Test
    void withoutTheWeakPiecesTheRestSupportWhatTheyWouldAloneAndNothingIsStored() {
        PlayedWatch watch = PlayedWatch.named("what-if").started();
        String path = watch.path() + "/what-if";
        List<Specimen> good = Wood.changed(
                Wood.strong("g"),
                piece -> piece.region("East").strengthRatioPct(null).temperatureF(null));
        JsonNode alone = watch.judge(watch.sample("good", good)).at("/results/0/design_value");
        watch.api().get(path).expect(409);
        List<Specimen> weak = Wood.changed(
                Wood.scaled(Wood.baseline(), "w", 0.5, 1),
                piece -> piece.region("West").mill("Weak Mill").strengthRatioPct(30.0));
        watch.judge(watch.sample(
                "mixed", Stream.concat(good.stream(), weak.stream()).toList()));
        watch.act("start-evaluation").expect(200);
        JsonNode history = watch.api().get(watch.path() + "/history").json();

        for (String question :
                List.of("without_region=West", "without_mill=weak%20mill", "least_strength_ratio_pct=45")) {
            JsonNode found = watch.api().get(path + "?" + question).expect(200).json();

            assertThat(found.path("exploration").asBoolean()).isTrue();
            assertThat(PlayedWatch.texts(found.path("samples"), "")).containsExactly(watch.name() + "-mixed");
            assertThat(found.path("left_out").asInt()).as(question).isEqualTo(Wood.PIECES);
            assertThat(found.at("/values/0/without/value")).as(question).isEqualTo(alone);
            assertThat(found.at("/values/0/all/value/supported_psi").asDouble())
                    .isLessThan(found.at("/values/0/published_psi").asDouble());
            assertThat(PlayedWatch.texts(found.path("unrun_checks"), "name")).contains("grade_quality");
            assertThat(found.at("/kept_unknown/strength_ratio").asInt())
                    .isEqualTo(question.startsWith("least") ? Wood.PIECES : 0);
        }
        JsonNode nothingLeft = watch.api()
                .get(path + "?without_region=West&without_region=East")
                .expect(200)
                .json();
        assertThat(nothingLeft.at("/values/0").has("without")).isFalse();
        assertThat(watch.api().get(path + "?without_region=Wset").expect(422).text())
                .contains("Wset");
        watch.api().get(path + "?least_strength_ratio_pct=0.45").expect(422);
        watch.api()
                .get(path + "?least_strength_ratio_pct=45&sample=" + watch.name() + "-good")
                .expect(422);
        watch.api().get(path + "?sample=" + watch.name() + "-baseline").expect(422);
        assertThat(watch.api().get(watch.path() + "/history").json()).isEqualTo(history);
    }
}
