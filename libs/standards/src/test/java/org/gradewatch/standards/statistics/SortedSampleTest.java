package org.gradewatch.standards.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortedSampleTest {
    /** Student's t for 1 degree of freedom is 12.706 at 97.5 %. */
    @Test
    void twoValuesAreTheFewestWithASpread() {
        SortedSample two = SortedSample.of(new double[] {3, 1});

        assertThat(two.standardDeviation()).hasValue(Math.sqrt(2));
        assertThat(two.meanMargin(0.95)).hasValueCloseTo(12.706, within(0.001));
        assertThat(SortedSample.of(new double[] {3}).meanMargin(0.95)).isEmpty();
    }

    @Test
    void aPercentileReachesTheFirstAndLastValueAndNoFurther() {
        SortedSample sample =
                SortedSample.of(IntStream.rangeClosed(101, 119).asDoubleStream().toArray());

        assertThat(sample.percentile(0.05)).hasValue(101);
        assertThat(sample.percentile(0.95)).hasValue(119);
        assertThat(sample.percentile(0.049)).isEmpty();
        assertThat(sample.percentile(0.951)).isEmpty();
    }

    @Test
    void poolingKeepsEveryValueInOrder() {
        SortedSample pooled = SortedSample.pooled(List.of(
                SortedSample.of(new double[] {5, 1}),
                SortedSample.of(new double[] {4}),
                SortedSample.of(new double[] {2, 3})));

        assertThat(IntStream.rangeClosed(1, pooled.size()).mapToDouble(pooled::atRank))
                .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);
    }
}
