package org.gradewatch.standards.d3957;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.gradewatch.standards.d245.KnotLimit;
import org.gradewatch.standards.d245.Seasoning;
import org.gradewatch.standards.d245.StressGrade;
import org.junit.jupiter.api.Test;

class WallLogGradeTest {
    private static StressGrade develop(WallLogGrade grade) {
        return grade.develop(Examples.EASTERN_WHITE_PINE, Seasoning.DRY_19);
    }

    @Test
    void theLimitsAreThoseOfSection61() {
        StressGrade grade = develop(WallLogGrade.of(5, 6, 61));
        assertThat(grade.slopeOfGrain()).isEqualTo(10);
        assertThat(grade.knotLimits())
                .extracting(
                        KnotLimit::faceIn,
                        KnotLimit::narrowFaceLoadIn,
                        KnotLimit::wideFaceLoadIn,
                        KnotLimit::knotSizeIn)
                .containsExactly(tuple(5.0, 2.125, 2.125, 2.125), tuple(6.0, 2.5, 2.5, 2.5));
    }

    /** 6.1 takes 62 % from the wide face alone. By hand, its 2 1/8 in. knot leaves 61.2 % of the narrow face. */
    @Test
    void theNarrowFaceCountsInCompressionInBothDirections() {
        WallLogGrade log = WallLogGrade.of(5, 6, 61);

        assertThat(develop(log).compressionRatioPct()).isEqualTo(61);
        assertThat(develop(log).designValues()).containsEntry("fc_psi", 600.0);
        assertThat(develop(log.withCompressionRatioPct(62.0)).knotLimits())
                .extracting(KnotLimit::knotSizeIn)
                .containsExactly(2.0, 2.5);
        assertThat(develop(log.withCompressionRatioPct(75.0)).knotLimits())
                .extracting(KnotLimit::knotSizeIn)
                .containsExactly(1.375, 1.625);
    }

    @Test
    void theValuesAreThoseOfTable1() {
        StressGrade grade = develop(WallLogGrade.of(5, 6, 61).withCompressionRatioPct(62.0));
        assertThat(Examples.unroundedStresses(grade)).containsExactly(934L, 953L, 580L, 124L, 617L, 349L);
        assertThat(grade.designValues())
                .containsExactly(
                        entry("fb_narrow_face_load_psi", 925.0),
                        entry("fb_wide_face_load_psi", 950.0),
                        entry("ft_psi", 575.0),
                        entry("fv_psi", 125.0),
                        entry("fc_psi", 625.0),
                        entry("fc_perp_psi", 350.0),
                        entry("e_psi", 1_100_000.0));
    }

    @Test
    void aLoadOnAVeryWideFaceSetsItsKnotLimit() {
        KnotLimit wide = develop(WallLogGrade.of(6, 12, 61)).knotLimits().get(1);
        assertThat(wide.narrowFaceLoadIn()).isEqualTo(4.875); // 0.395 × 12.5 + 1/24 = 4.98
        assertThat(wide.wideFaceLoadIn()).isEqualTo(3.375); // 0.395 × √75 + 1/24 = 3.46
        assertThat(wide.knotSizeIn()).isEqualTo(3.375);
    }

    @Test
    void aLowGradeHoldsALargeFaceToTheLowestRatioWeHaveAFormulaFor() {
        KnotLimit wide = develop(WallLogGrade.of(6, 7.5, 35)).knotLimits().get(1);
        assertThat(wide.knotSizeIn()).isEqualTo(3.75);
        assertThat(wide.working().get(0).description()).startsWith("Held to 45");
    }

    @Test
    void aHalfInchCutTakesHalfAnInchOffItsOwnFace() {
        StressGrade grade = develop(WallLogGrade.of(5, 6, 61).withSawCuts(SawCuts.byWidth(0, 0.5)));
        assertThat(grade.knotLimits()).extracting(KnotLimit::besideSawCutIn).containsExactly(2.125, 2.0);
    }

    @Test
    void twoGroovesLowerADisplacementOf50To46AsIn4242() {
        KnotLimit narrow = develop(WallLogGrade.of(6, 12, 53).withSawCuts(SawCuts.byDisplacement(2 * 0.75 * 1)))
                .knotLimits()
                .get(0);
        assertThat(narrow.knotSizeIn()).isEqualTo(3);
        assertThat(narrow.working())
                .filteredOn(step -> step.clause().equals("D3957 4.2.4.2"))
                .singleElement()
                .satisfies(step -> assertThat(step.result()).isCloseTo(46, within(0.5)));
        assertThat(narrow.besideSawCutIn()).isEqualTo(2.75);
    }

    @Test
    void theRefusalOfACutNamesItsField() {
        Map.of(
                        "narrow_face_cut_in", SawCuts.byWidth(3, 0),
                        "wide_face_cut_in", SawCuts.byWidth(0, 3),
                        "cut_area_sq_in", SawCuts.byDisplacement(10))
                .forEach((field, cuts) -> assertThatThrownBy(
                                () -> develop(WallLogGrade.of(5, 6, 61).withSawCuts(cuts)))
                        .hasFieldOrPropertyWithValue("field", field));
    }

    @Test
    void aCutLargerThanTheKnotLimitIsRefused() {
        assertThatThrownBy(() -> develop(WallLogGrade.of(5, 6, 61).withSawCuts(SawCuts.byWidth(2.25, 0))))
                .hasMessageContaining("even a clear log falls short");
    }
}
