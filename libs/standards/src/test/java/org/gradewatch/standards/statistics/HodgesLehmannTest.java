package org.gradewatch.standards.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HodgesLehmannTest {
    /** The rank is one more than the tabled one-sided 0.05 critical value of U: 4, 27, 138, and 1010 by the normal form. */
    @ParameterizedTest
    @CsvSource({"5, 5, 5", "10, 10, 28", "20, 20, 139", "50, 50, 1011"})
    void takesTheMedianAndLimitsFromAllDifferences(int baselineSize, int sampleSize, int rank) {
        var random = new Random(rank);
        double[] baseline = random.doubles(baselineSize, 0, 100).toArray();
        double[] sample = random.doubles(sampleSize, -10, 90).toArray();
        double[] differences = Arrays.stream(sample)
                .flatMap(value -> Arrays.stream(baseline).map(old -> value - old))
                .sorted()
                .toArray();

        HodgesLehmann shift = HodgesLehmann.of(baseline, sample, 0.90);

        assertThat(shift.estimate()).isCloseTo(new Median().evaluate(differences), within(1e-12));
        assertThat(shift.lower()).isEqualTo(differences[rank - 1]);
        assertThat(shift.upper()).isEqualTo(differences[differences.length - rank]);
    }

    @Test
    void tinySamplesHaveAShiftButNoInterval() {
        assertThat(HodgesLehmann.of(new double[] {4, 6}, new double[] {1, 3}, 0.90))
                .isEqualTo(new HodgesLehmann(-3, null, null));
    }

    /** Three against three: U = 0 has a chance of exactly 1 in 20 (Mann and Whitney 1947, Table I). */
    @Test
    void aTailOfExactlyFivePercentGivesTheWidestInterval() {
        assertThat(HodgesLehmann.of(new double[] {10, 20, 30}, new double[] {1, 2, 4}, 0.90))
                .isEqualTo(new HodgesLehmann(-18, -29.0, -6.0));
    }

    @Test
    void countsMorePairsThanAnIntHolds() {
        double[] baseline = new Random(1).ints(60_000, 0, 9000).asDoubleStream().toArray();
        double[] sample = Arrays.stream(baseline).map(value -> value - 250).toArray();

        assertThat(HodgesLehmann.of(baseline, sample, 0.90).estimate()).isEqualTo(-250);
    }
}
