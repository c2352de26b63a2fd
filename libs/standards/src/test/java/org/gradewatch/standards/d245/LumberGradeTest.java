package org.gradewatch.standards.d245;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LumberGradeTest {
    /** Eastern white pine, from D3957 Table 1. */
    private static final ClearWood PINE = ClearWood.NONE
            .withBending(ClearStrength.ofLimit(3632))
            .withShear(ClearStrength.ofLimit(522))
            .withCompression(ClearStrength.ofLimit(1718))
            .withCompressionPerpPsi(389.0)
            .withMoePsi(994_000.0);

    @Test
    void theBeamOf4221GetsItsPrintedKnots() {
        StressGrade grade = LumberGrade.of(7.5, 15.5, 70).develop(PINE, Seasoning.GREEN);
        assertThat(grade.knotLimits()).extracting(KnotLimit::knotSizeIn).containsExactly(2.125, 2.125, 4.25);
        assertThat(grade.slopeOfGrain()).isEqualTo(14);
    }

    @Test
    void dimensionLumberTakesItsEdgeKnotFromTable4() {
        StressGrade grade = LumberGrade.of(1.5, 7, 60).develop(PINE, Seasoning.GREEN);
        assertThat(grade.knotLimits()).extracting(KnotLimit::knotSizeIn).containsExactly(0.75, 1.75, 3.0);
    }

    @Test
    void aHigherCompressionRatioTightensKnotsAndSlope() {
        StressGrade grade =
                LumberGrade.of(1.5, 7, 60).withCompressionRatioPct(81.0).develop(PINE, Seasoning.GREEN);
        assertThat(grade.knotLimits()).extracting(KnotLimit::knotSizeIn).containsExactly(0.375, 1.5, 1.5);
        assertThat(grade.slopeOfGrain()).isEqualTo(12);
    }

    /** By hand: 1 − (1.5 − 1/24)/5.875 is 75.2 %, and an eighth more leaves 73 %. */
    @Test
    void theCompressionRatioLimitsEveryFaceOfAPost() {
        StressGrade grade =
                LumberGrade.of(5.5, 5.5, 50).withCompressionRatioPct(75.0).develop(PINE, Seasoning.GREEN);

        assertThat(grade.knotLimits()).extracting(KnotLimit::knotSizeIn).containsExactly(1.5, 1.5, 1.5);
    }

    /** By hand: 2 1/8 in. leaves 61.2 % of the narrow face, and 2 1/2 in. leaves 62.2 % of the wide one. */
    @Test
    void aNarrowFaceKnotCanSetTheCompressionRatio() {
        StressGrade grade = LumberGrade.of(5, 6, 61).develop(PINE, Seasoning.GREEN);

        assertThat(grade.compressionRatioPct()).isEqualTo(61);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 3.5", "1.5, 11.25", "3.5, 5.5", "5.5, 5.5", "7.5, 15.5"})
    void noKnotThatAGradeAllowsLeavesLessThanItsCompressionRatio(double narrowIn, double wideIn) {
        for (int bendingPct = 45; bendingPct <= 85; bendingPct++) {
            LumberGrade lumber = LumberGrade.of(narrowIn, wideIn, bendingPct);
            for (LumberGrade asked : List.of(lumber, lumber.withCompressionRatioPct(75.0))) {
                StressGrade grade = asked.develop(PINE, Seasoning.GREEN);
                for (KnotLimit knot : grade.knotLimits()) {
                    assertThat(KnotRule.COMPRESSION
                                    .strengthRatio(knot.knotSizeIn(), knot.faceIn())
                                    .strengthRatioPct())
                            .as("%s at %d %%", knot.place(), bendingPct)
                            .isGreaterThanOrEqualTo(grade.compressionRatioPct() - 0.5);
                }
            }
        }
    }

    /** Worked by calculator: Fb at 19 % is 3632/2.1 × 0.6 × (2/5.5)^(1/9) × 1.25 = 1159.2. */
    @ParameterizedTest
    @CsvSource({
        "GREEN, MEDIUM, 925, 575, 125, 600, 235, 1100000",
        "DRY_19, MEDIUM, 1150, 725, 135, 875, 350, 1200000",
        "DRY_15, MEDIUM, 1250, 775, 140, 1050, 350, 1300000",
        "DRY_19, CLOSE_GRAIN, 1250, 775, 135, 950, 375, 1200000",
        "DRY_19, DENSE, 1350, 825, 135, 1050, 410, 1300000",
    })
    void seasoningAndDensityRaiseTheValuesOfThinLumber(
            Seasoning seasoning, Density density, double fb, double ft, double fv, double fc, double perp, double e) {
        StressGrade grade = LumberGrade.of(1.5, 5.5, 60)
                .withCompressionRatioPct(65.0)
                .develop(PINE.withDensity(density), seasoning);
        assertThat(grade.designValues().values()).containsExactly(fb, ft, fv, fc, perp, e);
    }

    @Test
    void timbersGainFromDryingInCompressionOnly() {
        StressGrade grade =
                LumberGrade.of(5, 6, 61).withCompressionRatioPct(62.0).develop(PINE, Seasoning.DRY_15);
        assertThat(grade.designValues().values()).containsExactly(925.0, 575.0, 125.0, 625.0, 350.0, 1_100_000.0);
    }

    @ParameterizedTest
    @CsvSource({"55, 1.0", "54.9, 0.9", "45, 0.9", "44.9, 0.8"})
    void stiffnessFallsWithTheBendingRatio(double ratioPct, double quality) {
        assertThat(AllowableProperties.ofLogs(PINE, Seasoning.GREEN)
                        .moe(ratioPct)
                        .orElseThrow()
                        .unroundedPsi())
                .isCloseTo(994_000 / 0.94 * quality, within(0.01));
    }

    @Test
    void hardwoodsTakeLargerDivisors() {
        var properties = AllowableProperties.ofLogs(PINE.withWood(WoodType.HARDWOOD), Seasoning.GREEN);
        assertThat(properties.shear(List.of()).orElseThrow().unroundedPsi()).isCloseTo(522 / 2.3 / 2, within(1e-9));
        assertThat(properties.compression(100, List.of()).orElseThrow().unroundedPsi())
                .isCloseTo(1718 / 2.1, within(1e-9));
    }

    @Test
    void aMeanAndDeviationGiveTheExclusionLimit() {
        ClearWood wood = ClearWood.NONE.withShear(ClearStrength.ofMean(678, 95));
        assertThat(AllowableProperties.ofLogs(wood, Seasoning.GREEN)
                        .shear(List.of())
                        .orElseThrow()
                        .unroundedPsi())
                .isCloseTo(521.725 / 4.2, within(1e-9));
    }

    @Test
    void unconfirmedDefaultsAreNamedUntilTheyAreSet() {
        ClearWood wood = ClearWood.NONE.withBending(ClearStrength.ofLimit(3632));
        LumberGrade lumber = LumberGrade.of(1.5, 5.5, 60);
        assertThat(lumber.develop(wood, Seasoning.DRY_19).diagnostics())
                .extracting(Diagnostic::name, Diagnostic::outcome)
                .containsExactly(
                        tuple("clear_wood_values", Outcome.NOT_RUN), tuple("confirmed_factors", Outcome.NOT_RUN));

        StressGrade set = lumber.develop(wood.withFactors(Map.of(Factor.BENDING_SEASONING, 1.1)), Seasoning.DRY_19);
        assertThat(set.designValues()).containsExactly(entry("fb_psi", 1000.0), entry("ft_psi", 625.0));
        assertThat(set.diagnostics().get(1).outcome()).isEqualTo(Outcome.PASSED);
    }

    @Test
    void valuesInTheWrongUnitOrFormAreRefused() {
        assertThatThrownBy(() -> PINE.withBending(ClearStrength.ofLimit(25.04))).hasMessageContaining("but is 25.04");
        assertThatThrownBy(() -> PINE.withShear(ClearStrength.ofMean(678, 0.14)))
                .hasMessageContaining("but is 0.14");
        assertThatThrownBy(() -> PINE.withShear(new ClearStrength(null, 678.0, null)))
                .hasMessageContaining("both");
        assertThatThrownBy(() -> LumberGrade.of(38, 140, 60)).hasMessageContaining("but is 140");
        assertThatThrownBy(() -> LumberGrade.of(5.5, 1.5, 60)).hasMessageContaining("cannot be wider");
    }
}
