package org.gradewatch.standards.d1990.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d1990.comparison.Pieces.changed;
import static org.gradewatch.standards.d1990.comparison.Pieces.ladder;
import static org.gradewatch.standards.d1990.comparison.Pieces.proofLoaded;
import static org.gradewatch.standards.specimens.Property.MOR;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated Weibull strengths of shape 3.2, 360 against 360. Each bound is three standard errors from its aim. */
class ProofLoadingRatesTest {
    private static final List<Specimen> BROKEN = ladder(0);
    private static final List<Specimen> SURVIVED = changed(BROKEN, piece -> piece.broke(false));

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"Infinity, 6000", "Infinity, 4200", "5000, 7000"})
    void unchangedWoodReachesTheActionLevelNoMoreThanOnceInTwenty(double baselineLoad, double newLoad) {
        long fired = IntStream.range(0, 10_000)
                .filter(trial -> ActionLevel.reachedBy(RankedPair.of(draw(360, 1, baselineLoad), draw(360, 1, newLoad))
                        .test()
                        .pValue()))
                .count();

        assertThat(fired / 100.0).isBetween(4.0, 5.65);
    }

    @Test
    void theIntervalHoldsTheTrueLossNineTimesInTen() {
        long held = IntStream.range(0, 300)
                .mapToObj(trial -> RankedPair.of(draw(360, 1, 5000), draw(360, 0.85, 7000)))
                .map(pair ->
                        new ShiftBelowLevel(pair, pair.level()).withInterval().orElseThrow())
                .filter(shift -> shift.lowerPct() <= -15 && -15 <= shift.upperPct())
                .count();

        assertThat(held / 3.0).isBetween(84.8, 95.2);
    }

    @Test
    void aPlanFromAProofLoadedBaselineHasAtLeastItsPower() {
        List<Specimen> ideal = Pieces.of(360, place -> strength((place + 0.5) / 360));
        PlanRequest request = PlanRequest.detecting(MOR, 12).withMillCorrelation(0.0);
        Power broken =
                Baseline.of(ideal, ComparisonSettings.defaults()).plan(request).verdict();
        Power planned = Baseline.of(proofLoaded(ideal, 7000), ComparisonSettings.defaults())
                .plan(request)
                .verdict();

        long fired = IntStream.range(0, 2000)
                .filter(trial ->
                        ActionLevel.reachedBy(RankedPair.of(draw(360, 1, 7000), draw(planned.pieces(), 0.88, 7000))
                                .test()
                                .pValue()))
                .count();

        assertThat(planned.pieces()).isGreaterThan(broken.pieces());
        assertThat(fired / 20.0).isBetween(planned.verdictPowerPct() - 2.7, 95.0);
    }

    private Measurements draw(int pieces, double kept, double loadPsi) {
        double[] reached = random.doubles(pieces)
                .map(share -> Math.min(kept * strength(share), loadPsi))
                .toArray();
        List<Specimen> tested = IntStream.range(0, pieces)
                .mapToObj(place -> (reached[place] < loadPsi ? BROKEN : SURVIVED).get(place))
                .toList();
        return new Measurements(MOR, tested, reached);
    }

    private static double strength(double share) {
        return 8000 * Math.pow(-Math.log1p(-share), 1 / 3.2);
    }
}
