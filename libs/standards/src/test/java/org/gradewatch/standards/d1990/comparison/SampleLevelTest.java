package org.gradewatch.standards.d1990.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

class SampleLevelTest {
    private final Baseline baseline = Baseline.of(
            ladder(360),
            ComparisonSettings.defaults().withPublishedPsi(Map.of(Property.MOR, 1500.0, Property.MOE, 1.4e6)));

    /** Of 360 pieces the percentile is at position 18.05, and its interval at ranks 13 and 23. */
    @Test
    void aStrengthStandsAtItsFifthPercentileAndStiffnessAtItsMean() {
        SampleLevel mor = level(baseline.levels(), Property.MOR, null);
        SampleLevel moe = level(baseline.levels(), Property.MOE, null);

        assertThat(mor.value()).isCloseTo(3170.5, within(1e-6));
        assertThat(List.of(mor.lower(), mor.upper())).containsExactly(3120.0, 3220.0);
        assertThat(moe.value()).isCloseTo(1_179_500, within(1e-3));
        // The ladder's deviation is 1,000 √(360 × 361/12) = 104,067, and t(0.875, 359) = 1.1522.
        assertThat(moe.upper() - moe.value()).isCloseTo(6320, within(2.0));
        assertThat(baseline.publishedLevel(Property.MOR).orElseThrow()).isCloseTo(1500 * 2.1, within(1e-6));
        assertThat(baseline.publishedLevel(Property.MOE)).contains(1.4e6);
    }

    @Test
    void aRegionHasItsOwnLevelUnlessItsPiecesAreTooFew() {
        List<SampleLevel> levels = baseline.levelsOf(ladder(360));

        // North has the weakest 18. South's 342 start at 3,180, and position 17.15 is 161.5 above that.
        assertThat(level(levels, Property.MOR, "North"))
                .isEqualTo(new SampleLevel(Property.MOR, "North", 18, null, null, null));
        assertThat(level(levels, Property.MOR, "South").value()).isCloseTo(3341.5, within(1e-6));
    }

    @Test
    void noFigureRestsOnASurvivor() {
        assertThat(level(baseline.levelsOf(proofLoaded(3175)), Property.MOR, null)
                        .value())
                .isNull();

        SampleLevel higher = level(baseline.levelsOf(proofLoaded(3205)), Property.MOR, null);
        assertThat(higher.value()).isCloseTo(3170.5, within(1e-6));
        assertThat(higher.upper()).isNull();
    }

    @Test
    void aTrendRunsOverDatesWhateverTheOrderGivenAndHoweverUnevenTheGaps() {
        // Half a point a year. Five in falling order is one order in 120.
        Trend trend = Trend.overDates(Stream.of(2016, 1996, 2020, 2000, 2012)
                        .map(year -> new Trend.DatedShift(Property.MOE, LocalDate.of(year, 6, 1), (1996 - year) / 2.0))
                        .toList())
                .get(0);

        assertThat(trend.shiftsPct()).containsExactly(0.0, -2.0, -8.0, -10.0, -12.0);
        assertThat(trend.slopePctPerYear()).isCloseTo(-0.5, within(1e-9));
        assertThat(trend.pValue()).isCloseTo(1 / 120.0, within(1e-12));
        assertThat(trend.message()).contains("0.5 % a year", "from 1996 to 2020");
    }

    @Test
    void samplesOfOneDayKeepTheirOrderAndGiveNoYearlyRate() {
        Trend trend = Trend.overDates(Stream.of(3.0, 2.0, 1.0, 0.0)
                        .map(pct -> new Trend.DatedShift(Property.MOR, LocalDate.of(2020, 1, 1), pct))
                        .toList())
                .get(0);

        assertThat(trend.slopePctPerYear()).isNull();
        assertThat(trend.message()).contains("1.0 % a sample");
    }

    private static SampleLevel level(List<SampleLevel> levels, Property property, String region) {
        return levels.stream()
                .filter(one -> one.property() == property && Objects.equals(one.region(), region))
                .findFirst()
                .orElseThrow();
    }

    private static List<Specimen> proofLoaded(double psi) {
        return ladder(360).stream()
                .map(piece -> piece.morPsi() < psi
                        ? piece
                        : piece.toBuilder().morPsi(psi).broke(false).build())
                .toList();
    }

    /** At the standard conditions and size, so that no adjustment changes a value. */
    private static List<Specimen> ladder(int count) {
        return IntStream.range(0, count)
                .mapToObj(place -> Specimen.builder("P" + place)
                        .species("Pine")
                        .grade(Grade.NO_2)
                        .size(new NominalSize(2, 8))
                        .moisturePct(15.0)
                        .spanIn(144.0)
                        .morPsi(3000.0 + 10 * place)
                        .moePsi(1e6 + 1000 * place)
                        .region(place < 18 ? "North" : "South")
                        .build())
                .toList();
    }
}
