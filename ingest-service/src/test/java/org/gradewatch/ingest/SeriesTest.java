package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class SeriesTest {
    private final Api api = RunningService.get().engineer();
    private final String name = Unique.name("line");
    private final String specimens = "/series/" + name + "/specimens";

    private Answer plan(String grade, int pieces) {
        return api.put(
                "/series/" + name,
                Map.of("species", "Pine A", "grade", grade, "size", "2x4", "test", "bending", "pieces", pieces));
    }

    private List<JsonNode> samples() {
        return api.items("/samples?series=" + name);
    }

    @Test
    void concurrentSendersAndResendsStillGiveSamplesOfExactlyThePlannedSize() throws Exception {
        plan("No.2", 20).expect(200);
        var random = new Random(4);
        List<Map<String, Object>> pieces =
                IntStream.range(0, 207).mapToObj(i -> piece("P" + i, 4000 + i)).toList();
        List<Callable<Integer>> sends = new ArrayList<>();
        for (int pass = 0; pass < 2; pass++) {
            for (int from = 0; from < pieces.size(); ) {
                int to = Math.min(pieces.size(), from + (random.nextInt(8) == 0 ? 45 : 1));
                var batch = pieces.subList(from, to);
                sends.add(() -> api.post(specimens, batch)
                        .expect(200)
                        .json()
                        .path("accepted")
                        .asInt());
                from = to;
            }
        }
        Collections.shuffle(sends, random);

        var rigs = Executors.newFixedThreadPool(12);
        int accepted = 0;
        for (var sent : rigs.invokeAll(sends)) {
            accepted += sent.get();
        }
        rigs.shutdown();

        assertThat(accepted).isEqualTo(207);
        assertThat(samples())
                .extracting(sample -> sample.path("state").asText() + sample.path("count"))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 11)
                        .mapToObj(place -> place <= 10 ? "closed20" : "open7")
                        .toList());
        assertThat(samples().stream()
                        .flatMap(sample ->
                                api.items("/samples/" + sample.path("name").asText() + "/specimens").stream())
                        .map(row -> row.path("specimen_id").asText()))
                .hasSize(207)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSeriesClosesOverARejectedRowWhoseCorrectionJoinsTheOpenSample() {
        plan("No.2", 2).expect(200);

        api.post(specimens, List.of(piece("A", 5000), piece("B", -1), piece("C", 6000)))
                .expect(422);

        assertThat(samples().get(0).path("state").asText()).isEqualTo("closed");
        assertThat(samples().get(0).path("unresolved_rejections").asInt()).isEqualTo(1);

        api.post(specimens, piece("B", 2000)).expect(200);

        assertThat(samples().get(0).path("unresolved_rejections").asInt()).isZero();
        assertThat(samples().get(1).path("count").asInt()).isEqualTo(1);
    }

    @Test
    void aRowTakesWhatItLacksFromThePlanAndIsRejectedForAnotherCell() {
        plan("No.2", 10).expect(200);

        api.post(specimens, Map.of("specimen_id", "A", "mor_psi", 5000)).expect(200);
        api.post(specimens, with(piece("B", 5000), "species", "PINE a")).expect(200);
        Answer otherGrade = api.post(specimens, with(piece("C", 5000), "grade", "SS"));

        assertThat(otherGrade.expect(422).json().at("/rejected/0/field").asText())
                .isEqualTo("grade");
        assertThat(api.items("/samples/" + name + ".1/specimens"))
                .extracting(row -> row.path("species").asText())
                .containsExactly("Pine A", "Pine A");
    }

    @Test
    void aNewSizeAppliesFromTheNextSampleAndTheCellCannotChange() {
        plan("No.2", 10).expect(200);
        api.post(specimens, piece("A", 5000)).expect(200);

        plan("SS", 10).expect(409);
        plan("No.2", 3).expect(200);
        api.post("/samples/" + name + ".1/close").expect(200);

        assertThat(samples())
                .extracting(sample -> sample.path("planned_pieces").asInt())
                .containsExactly(10, 3);
    }

    @Test
    void aSeriesAndASampleNeverShareAName() {
        api.post("/samples/" + name + ".2/specimens", piece("A", 5000)).expect(200);
        plan("No.2", 10).expect(409);

        api.put("/series/" + name + "b", Map.of("grade", "SS", "size", "2x4", "test", "bending", "pieces", 5))
                .expect(200);
        api.post("/samples/" + name + "b.7/specimens", piece("A", 5000)).expect(409);
    }
}
