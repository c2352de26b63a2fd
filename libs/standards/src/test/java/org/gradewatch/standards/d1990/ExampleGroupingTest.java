package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gradewatch.standards.d1990.internal.grouping.Grouping;
import org.gradewatch.standards.d1990.internal.grouping.LimitGrouping;
import org.gradewatch.standards.d1990.internal.grouping.LimitGrouping.Count;
import org.gradewatch.standards.d1990.internal.grouping.MedianGrouping;
import org.gradewatch.standards.d1990.internal.grouping.MedianGrouping.Ranked;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.statistics.SortedSample;
import org.junit.jupiter.api.Test;

/** The species groups of D1990 Appendix X3, from the figures of Tables X3.2 to X3.5, and the ranks of X5.1. */
class ExampleGroupingTest {
    private static final int[] SELECT = {558, 587, 540, 453};
    private static final int[] SECOND = {644, 635, 622, 522};
    private static final List<Ranked> SELECT_RANKS = List.of(
            new Ranked("A", 558, 1.436, 1424.72),
            new Ranked("B", 587, 1.202, 866.89),
            new Ranked("C", 540, 1.331, 1198.22),
            new Ranked("D", 453, 1.162, 741.05));
    private static final List<Ranked> SECOND_RANKS = List.of(
            new Ranked("A", 644, 1.148, 1594.76),
            new Ranked("B", 635, 0.993, 1087.75),
            new Ranked("C", 622, 0.986, 1127.08),
            new Ranked("D", 522, 0.964, 992.11));

    private static Grouping byCounts(int[] pieces, int... below) {
        return LimitGrouping.of(IntStream.range(0, 4)
                .mapToObj(i -> new Count("ABCD".substring(i, i + 1), pieces[i], below[i], null))
                .toList());
    }

    private static void assertChiSquares(Grouping grouping, double... printed) {
        double[] critical = {11.345, 6.635, 9.210};
        assertThat(grouping.tests()).hasSize(printed.length);
        for (int i = 0; i < printed.length; i++) {
            assertThat(grouping.tests().get(i).statistic()).isCloseTo(printed[i], within(0.00051));
            assertThat(grouping.tests().get(i).criticalValue()).isCloseTo(critical[i], within(0.00051));
        }
    }

    @Test
    void selectMorIsControlledByThreeSpecies() {
        Grouping grouping = byCounts(SELECT, 4, 46, 22, 28);
        assertChiSquares(grouping, 35.509, 1.060, 6.989);
        assertThat(grouping.controlling()).containsExactly("B", "C", "D");
    }

    @Test
    void secondGradeMorIsControlledByTwo() {
        Grouping grouping = byCounts(SECOND, 2, 56, 18, 37);
        assertChiSquares(grouping, 63.389, 1.161, 19.765);
        assertThat(grouping.controlling()).containsExactly("B", "D");
    }

    @Test
    void whenEvenTheWorstTwoDifferTheWorstControlsAlone() {
        Grouping grouping = byCounts(SELECT, 11, 21, 21, 47);
        assertChiSquares(grouping, 44.497, 16.248);
        assertThat(grouping.controlling()).containsExactly("D");
    }

    @Test
    void secondGradeMoeLimitIsControlledByThree() {
        Grouping grouping = byCounts(SECOND, 0, 43, 29, 41);
        assertChiSquares(grouping, 49.803, 0.499, 5.154);
        assertThat(grouping.controlling()).containsExactly("B", "C", "D");
    }

    /** For SS the table counts 100, which is the rank itself. */
    @Test
    void thePiecesBelowThePooledLimitAreOneFewerThanItsRank() {
        assertThat(OrderStatistics.toleranceLimitRank(2423).orElseThrow() - 1).isEqualTo(113);
        assertThat(OrderStatistics.toleranceLimitRank(2138).orElseThrow() - 1).isEqualTo(99);
    }

    @Test
    void theMediansSingleOutOneSpeciesInSelectAndTwoInTheSecondGrade() {
        Grouping select = MedianGrouping.of(SELECT_RANKS, 662_081_518.92);
        Grouping second = MedianGrouping.of(SECOND_RANKS, 1_051_556_703.14);
        assertThat(select.tests().get(0).statistic()).isCloseTo(163.65, within(0.01));
        assertThat(second.tests().get(0).statistic()).isCloseTo(102.66, within(0.01));
        assertThat(select.controlling()).containsExactly("D");
        assertThat(second.controlling()).containsExactly("B", "D");
        // The exact q is 4.408, where the example takes 4.40.
        assertThat(select.tests().get(2).criticalValue()).isCloseTo(108.38 * 4.408 / 4.40, within(0.25));
    }

    @Test
    void everyPairOfTableX34IsMetWithThePrintedQ() {
        assertPairs(SELECT_RANKS, 310_253.76, new double[][] {
            {108.38, 125.84}, {110.41, 457.17}, {109.60, 683.67}, {103.33, 331.33}, {102.46, 557.83}, {104.61, 226.50}
        });
        assertPairs(SECOND_RANKS, 434_707.19, new double[][] {
            {121.19, 95.64}, {121.76, 134.97}, {120.81, 602.65}, {115.72, 39.33}, {114.72, 507.01}, {115.32, 467.68}
        });
    }

    private static void assertPairs(List<Ranked> species, double errorMeanSquare, double[][] printed) {
        int[][] pairs = {{3, 1}, {3, 2}, {3, 0}, {1, 2}, {1, 0}, {2, 0}};
        for (int i = 0; i < pairs.length; i++) {
            var test = MedianGrouping.tukey(species.get(pairs[i][0]), species.get(pairs[i][1]), 4.40, errorMeanSquare);
            assertThat(test.criticalValue()).isCloseTo(printed[i][0], within(0.0051));
            assertThat(test.statistic()).isCloseTo(printed[i][1], within(0.0051));
        }
    }

    /** F and its critical value are SciPy's f_oneway on the printed ranks, and f.isf(0.01, 2, 9). */
    @Test
    void tiesShareTheirRanksAsInX51() {
        Grouping grouping = MedianGrouping.of(new TreeMap<>(Map.of(
                "A", SortedSample.of(1.4, 1.3, 1.2, 1.0, 0.9),
                "B", SortedSample.of(1.1, 1.2, 1.2),
                "C", SortedSample.of(2.2, 1.8, 1.5, 1.3))));
        assertThat(grouping.members().get(0).meanRank()).isCloseTo((9 + 7.5 + 5 + 2 + 1) / 5, within(1e-9));
        assertThat(grouping.tests().get(0).statistic()).isCloseTo(5.8555586, within(1e-6));
        assertThat(grouping.tests().get(0).criticalValue()).isCloseTo(8.0215173, within(1e-6));
        assertThat(grouping.controlling()).containsExactly("A", "B", "C");
    }

    /** With an empty column, the chi-square statistic would be 0/0. */
    @Test
    void speciesWithNoPieceOrEveryPieceBelowTheLimitCannotBeToldApart() {
        for (int below : List.of(0, 30)) {
            Grouping grouping = LimitGrouping.of(List.of(
                    new LimitGrouping.Count("A", 30, below, null), new LimitGrouping.Count("B", 30, below, null)));

            assertThat(grouping.tests())
                    .extracting(SpeciesGroup.Test::statistic)
                    .containsExactly(0.0);
            assertThat(grouping.controlling()).containsExactly("A", "B");
        }
    }

    /** Eq X6.1 gives W = 2 √(4 / 4) = 2, which a difference must exceed. */
    @Test
    void meanRanksExactlyTheCriticalDistanceApartDoNotDiffer() {
        var lower = new MedianGrouping.Ranked("A", 4, 1e6, 3.5);
        var higher = new MedianGrouping.Ranked("B", 4, 1.1e6, 5.5);

        assertThat(MedianGrouping.tukey(lower, higher, 2, 4).significant()).isFalse();
    }
}
