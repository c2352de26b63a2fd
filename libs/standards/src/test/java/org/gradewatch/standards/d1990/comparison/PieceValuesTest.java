package org.gradewatch.standards.d1990.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On simulated strengths: Weibull with shape 3.2. */
class PieceValuesTest {
    private static final double SHAPE = 3.2;
    private static final double NO_PROOF_LOAD = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1990);

    private static double quantile(double probability) {
        return 7000 * Math.pow(-Math.log(1 - probability), 1 / SHAPE);
    }

    private PieceValues simulated(int pieces, double factor, double proofPsi) {
        double[] all = random.doubles(pieces).map(u -> factor * quantile(u)).toArray();
        return PieceValues.of(
                Arrays.stream(all).filter(value -> value < proofPsi).toArray(),
                Arrays.stream(all)
                        .filter(value -> value >= proofPsi)
                        .map(value -> proofPsi)
                        .toArray());
    }

    private double pctOf(int trials, BooleanSupplier happens) {
        return 100.0
                * IntStream.range(0, trials)
                        .filter(trial -> happens.getAsBoolean())
                        .count()
                / trials;
    }

    private boolean covers(double proofPsi) {
        MedianEstimate median = simulated(10, 1, proofPsi).median().orElseThrow();
        return Objects.requireNonNull(median.lowPsi()) <= quantile(0.5)
                && (median.highPsi() == null || median.highPsi() >= quantile(0.5));
    }

    /** The 2nd and 9th of ten cover 1 - 22/1024. Where a proof load opens the interval above, 1 - 11/1024. */
    @Test
    void theIntervalOfTenPiecesCoversTheTrueMedianWithOrWithoutAProofLoad() {
        assertThat(pctOf(10_000, () -> covers(NO_PROOF_LOAD))).isCloseTo(97.85, within(0.5));
        assertThat(pctOf(10_000, () -> covers(quantile(0.6)))).isBetween(97.35, 99.0);
        assertThat(pctOf(10_000, () -> covers(quantile(0.2)))).isGreaterThan(99.0);
    }

    @Test
    void aSurvivorIsNeverTakenAsBrokenAtItsLoad() {
        double[] survived = {5000, 5000, 5000, 5000, 5000};

        assertThat(PieceValues.of(new double[] {1000, 2000, 3000, 4000, 6000}, survived)
                        .median())
                .contains(new MedianEstimate(5000, true, 2000.0, null));
        assertThat(PieceValues.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, new double[] {10})
                        .median())
                .contains(new MedianEstimate(5.5, false, 2.0, 9.0));
        assertThat(PieceValues.of(survived, new double[0]).median())
                .contains(new MedianEstimate(5000, false, null, null));
    }

    /** Four comparisons share the 5 %. The whole may have been loaded to failure while the mill was proof-loaded. */
    @ParameterizedTest
    @CsvSource({"1, 1", "0.12, 0.12", "0.3, 1"})
    void aMillLikeTheOthersIsSeldomMarked(double brokenShare, double othersBrokenShare) {
        BooleanSupplier marked = () -> Set.of(Standing.LOWER, Standing.HIGHER)
                .contains(simulated(10, 1, quantile(brokenShare))
                        .against(simulated(100, 1, quantile(othersBrokenShare)), 4));

        assertThat(pctOf(4000, marked)).isLessThan(1.6);
    }

    @Test
    void aLargeDifferenceIsFoundInItsDirectionAndTooLittleEvidenceSaysSo() {
        PieceValues whole = simulated(350, 1, NO_PROOF_LOAD);

        assertThat(simulated(10, 0.4, NO_PROOF_LOAD).against(whole, 8)).isEqualTo(Standing.LOWER);
        assertThat(simulated(10, 0.4, quantile(0.2)).against(simulated(350, 1, quantile(0.2)), 8))
                .isEqualTo(Standing.LOWER);
        assertThat(simulated(10, 2.5, NO_PROOF_LOAD).against(whole, 8)).isEqualTo(Standing.HIGHER);
        assertThat(simulated(5, 0.4, NO_PROOF_LOAD).against(whole, 8)).isEqualTo(Standing.TOO_FEW_PIECES);
        assertThat(simulated(10, 1, quantile(0.01)).against(whole, 8)).isEqualTo(Standing.TOO_FEW_BROKE);
    }
}
