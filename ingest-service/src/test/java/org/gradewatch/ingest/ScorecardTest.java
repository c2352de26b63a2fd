package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.api.mills.ScoredCell;
import org.gradewatch.api.mills.ScoredCell.Against;
import org.gradewatch.api.mills.ScoredCell.Score;
import org.gradewatch.events.Json;
import org.gradewatch.events.SampleDated;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.standards.d1990.comparison.MedianEstimate;
import org.gradewatch.standards.d1990.comparison.Standing;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** With made-up mills and simulated pieces, at the characteristic size and 15 % moisture unless a test says otherwise. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class ScorecardTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final String name = Unique.name("card");
    private final String own = name + 0;

    private List<Map<String, Object>> lot(int mill, int year, int lowestPsi, int pieces) {
        api.put(
                        "/mills/" + name + mill,
                        Map.of("name", "Mill " + name + mill, "region", "South", "production_mmbf", 10))
                .expect(200);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < pieces; i++) {
            Map<String, Object> row =
                    new HashMap<>(piece(mill + "-" + year + "-" + lowestPsi + "-" + i, lowestPsi + 100 * i));
            row.putAll(Map.of("species", name, "size", "2x8", "span_in", 144, "moisture_pct", 15, "mill", name + mill));
            rows.add(year == 0 ? row : with(row, "tested_at", year + "-06-01T12:00:00Z"));
        }
        return rows;
    }

    private void send(String sample, List<Map<String, Object>> rows) {
        api.post("/samples/" + name + sample + "/specimens", rows).expect(200);
    }

    private void close(String sample) {
        api.post("/samples/" + name + sample + "/close").expect(200);
    }

    private List<Score> scores(Api viewer) {
        return Json.read(viewer.items("/mills/" + own + "/scorecard").get(0), ScoredCell.class)
                .years();
    }

    private @Nullable Against wholeForTheMill() {
        return scores(service.mill(own)).get(0).whole();
    }

    @Test
    void eachYearIsHeldAgainstTheOtherMillsAndTheMillsEarlierYears() {
        send("a", lot(0, 2020, 3000, 10));
        send("a", lot(1, 2020, 6000, 20));
        send("b", lot(0, 1999, 6000, 10));
        send("b", lot(1, 1999, 6050, 10));
        send("b", lot(0, 0, 4000, 3));
        close("b");

        List<Score> scores = scores(api);

        assertThat(scores)
                .containsExactly(
                        new Score(
                                1999,
                                null,
                                Property.MOR,
                                10,
                                0,
                                0,
                                false,
                                new MedianEstimate(6450, false, 6100.0, 6800.0),
                                new Against(6500, false, 10, Standing.NO_CLEAR_DIFFERENCE),
                                null),
                        new Score(
                                2020,
                                null,
                                Property.MOR,
                                10,
                                0,
                                0,
                                true,
                                new MedianEstimate(3450, false, 3100.0, 3800.0),
                                new Against(6950, false, 20, Standing.LOWER),
                                new Against(6450, false, 10, Standing.LOWER)),
                        new Score(
                                null,
                                name + "b",
                                Property.MOR,
                                3,
                                0,
                                0,
                                false,
                                new MedianEstimate(4100, false, null, null),
                                null,
                                null));
    }

    @Test
    void undatedPiecesTakeTheYearLastGivenToTheirPastSample() {
        send("a", lot(0, 2020, 3000, 10));
        send("b", lot(0, 0, 6000, 10));
        send("c", lot(0, 0, 6000, 10));
        assertThat(scores(api)).extracting(Score::year).containsExactly(2020, null, null);

        Instant first = Instant.parse("2026-01-01T00:00:00Z");
        service.events().publish(new SampleDated(name, name + "b", LocalDate.of(1999, 6, 1), first.plusSeconds(1)));
        service.events().publish(new SampleDated(name, name + "b", LocalDate.of(1989, 6, 1), first));
        service.events().publish(new SampleDated(name, name + "c", LocalDate.of(2005, 6, 1), first));

        Waiting.untilAsserted(
                () -> assertThat(scores(api)).extracting(Score::year).containsExactly(1999, 2005, 2020));
        assertThat(scores(api).get(2).past()).isEqualTo(new Against(6450, false, 20, Standing.LOWER));
    }

    @Test
    void voidsAndFlatTestsAreLeftOutAndASurvivorsStrengthIsALowerBound() {
        List<Map<String, Object>> rows = lot(0, 2020, 3000, 4);
        send(
                "a",
                List.of(
                        rows.get(0),
                        with(rows.get(1), "orientation", "flat"),
                        with(with(rows.get(2), "broke", "no"), "moe_psi", 1_500_000)));
        assertThat(scores(api)).extracting(Score::survivors).containsExactly(1, 0);
        assertThat(scores(api).get(0).median()).isEqualTo(new MedianEstimate(3100, true, null, null));

        api.post(
                        "/samples/" + name + "a/specimens/" + rows.get(2).get("specimen_id") + "/void",
                        Map.of("reason", "A slip"))
                .expect(200);
        assertThat(scores(api)).extracting(Score::median).containsExactly(new MedianEstimate(3000, false, null, null));
    }

    /** By D1990 Eq 2, MOR goes with width to the power of -0.29 and span to -0.14. */
    @Test
    void valuesAreAdjustedToTheCharacteristicSize() {
        send("a", List.of(with(with(lot(0, 2020, 6000, 1).get(0), "size", "2x4"), "span_in", 60)));

        assertThat(scores(api).get(0).median().psi())
                .isCloseTo(6000 * Math.pow(3.5 / 7.25, 0.29) * Math.pow(60 / 144.0, 0.14), within(0.01));
    }

    @Test
    void aMillGetsTheWholeOnlyFromClosedSamplesOfFiveOthersThatNoneOutweighs() {
        IntStream.range(0, 5).forEach(mill -> send("a", lot(mill, 2020, 6001, 10)));
        send("a", List.of(with(lot(9, 2020, 6451, 1).get(0), "mill", "Unregistered")));
        close("a");
        assertThat(wholeForTheMill()).isNull();

        send("b", lot(5, 2020, 6001, 10));
        assertThat(wholeForTheMill()).isNull();
        close("b");
        assertThat(wholeForTheMill()).isEqualTo(new Against(6450, false, null, Standing.NO_CLEAR_DIFFERENCE));
        assertThat(scores(api).get(0).whole()).isEqualTo(new Against(6451, false, 51, Standing.NO_CLEAR_DIFFERENCE));

        send("c", lot(5, 2020, 5000, 31));
        close("c");
        assertThat(wholeForTheMill()).isNull();
        service.mill(own).get("/mills/" + name + "1/scorecard").expect(404);
    }
}
