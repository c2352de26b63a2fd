package org.gradewatch.standards.d245;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.gradewatch.standards.working.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KnotRuleTest {
    /** Columns of D245 Tables 2 to 4: the ratios of knots that grow by quarter inches from the first size. */
    @ParameterizedTest
    @CsvSource({
        "NARROW, 1, 0.25, 85 67 48",
        "NARROW, 1.5, 0.25, 89 76 62 49",
        "NARROW, 2, 0.25, 91 81 70",
        "CENTERLINE, 3, 0.25, 94 86 79 72 64 57 49 35 26 18",
        "CENTERLINE, 4.5, 0.25, 96 91 85 80 75 70 65 60 55 50 40 34 29 23",
        "CENTERLINE, 5, 0.25, 96 91 87 82 78 73 68 64 59 54 50 41 36 31 26 21",
        "CENTERLINE, 6, 0.25, 97 93 89 85 81 78 74 70 66 62 58 54 51 47 38 34 30 26",
        "COMPRESSION, 7, 0.25, 97 94 91 87 84 81 77 74 71 67 64 61 57 54 51 47 40 36 33 29",
        "COMPRESSION, 10, 1.5, 86 84 81 79 77 74 72 69 67 65 62 60 58 55 53 50 48 46 40",
        "CENTERLINE, 13, 5.25, 59",
        "CENTERLINE, 16, 5.25, 63",
        "CENTERLINE, 24, 5.25, 70",
        "EDGE, 2, 0.5, 65 49 27 16",
        "EDGE, 3.5, 0.5, 78 67 57 47 34 26 19",
        "EDGE, 5, 0.25, 92 84 75 68 60 53 47 37 31 26 21 17",
        "EDGE, 7, 1.5, 65 60 55 50 45 38 33 29 26",
        "EDGE, 14, 0.75, 90 86 83 79 76 73 69 66 63 60 57 54",
    })
    void formulasGiveTheTabulatedRatios(KnotRule rule, double faceIn, double firstKnotIn, String printed) {
        double knotIn = firstKnotIn;
        for (String ratio : printed.split(" ", -1)) {
            assertThat(rule.strengthRatio(knotIn, faceIn).strengthRatioPct())
                    .as("a knot of %s in.", knotIn)
                    .isCloseTo(Double.parseDouble(ratio), within(0.51));
            knotIn += 0.25;
        }
    }

    @Test
    void largestKnotsAreThoseOfTheExampleIn4221() {
        assertThat(KnotRule.NARROW.largestKnot(70, 7.5).knotSizeIn()).isEqualTo(2.125);
        assertThat(KnotRule.CENTERLINE.largestKnot(70, 15.5).knotSizeIn()).isEqualTo(4.25);
    }

    @ParameterizedTest
    @EnumSource(KnotRule.class)
    void theLargestKnotServesAndTheNextEighthDoesNot(KnotRule rule) {
        for (double faceIn : new double[] {1.5, 3.5, 5.5, 6}) {
            for (int wanted = 20; wanted <= 100; wanted++) {
                StrengthRatio largest = rule.largestKnot(wanted, faceIn);
                double next = Objects.requireNonNull(largest.knotSizeIn()) + 0.125;
                assertThat(largest.strengthRatioPct()).isGreaterThanOrEqualTo(wanted - 0.5);
                assertThat(rule.strengthRatio(next, faceIn).strengthRatioPct()).isLessThan(wanted - 0.499);
            }
        }
    }

    @Test
    void aKnotUnderTheAllowanceCostsNothing() {
        assertThat(KnotRule.EDGE.strengthRatio(0.02, 3.5).strengthRatioPct()).isEqualTo(100);
    }

    @Test
    void aKnotWiderThanItsFaceIsRefused() {
        assertThatThrownBy(() -> KnotRule.CENTERLINE.strengthRatio(4, 3.5))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("a knot of 4 in. cannot lie on a face 3.5 in. wide");
    }

    /** By hand, as our copy of Table 3 is illegible there: 1 − (10 − 1/24)/√(12 × 16), and 1 − (3.5 − 1/24)/3.5. */
    @Test
    void theSecondFormulaHoldsOnAWideFaceAndForAKnotThatFillsItsFace() {
        assertThat(KnotRule.CENTERLINE.strengthRatio(10, 16).strengthRatioPct()).isCloseTo(28.132, within(0.001));
        assertThat(KnotRule.CENTERLINE.strengthRatio(3.5, 3.5).strengthRatioPct())
                .isCloseTo(1.190, within(0.001));
    }

    @Test
    void theWorkingShowsTheSquareForAnEdgeKnotAlone() {
        assertThat(KnotRule.EDGE.strengthRatio(1, 5.5).working().get(0).description())
                .endsWith("/D)²");
        assertThat(KnotRule.NARROW.strengthRatio(1, 5.5).working().get(0).description())
                .endsWith("/D");
    }

    /** D245 Table 3 gives 74 % for 2 in. on a 7 in. face, and Table 1 gives 56 % for 1 in 6. */
    @Test
    void theCompressionRatioIsTheLowerOfKnotAndSlope() {
        var limits = new RectangularLimits(7, 50, null, new StressGrade.Sheet());

        assertThat(limits.compressionPct(2, 20)).isEqualTo(74);
        assertThat(limits.compressionPct(2, 6)).isEqualTo(56);
    }

    @Test
    void theFormulaOurCopyLacksIsRefusedBothWays() {
        assertThatThrownBy(() -> KnotRule.NARROW.strengthRatio(5, 7.5)).hasMessageContaining("not covered");
        assertThatThrownBy(() -> KnotRule.NARROW.largestKnot(40, 7.5)).hasMessageContaining("not covered");
        assertThat(KnotRule.NARROW.largestKnot(45, 7.5).knotSizeIn()).isEqualTo(3.75);
    }
}
