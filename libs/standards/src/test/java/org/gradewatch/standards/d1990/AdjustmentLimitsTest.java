package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.Wood.piece;

import java.util.List;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 8 on simulated pieces that lack a measurement or lie on a limit. Moisture changes no MOR under 2415 psi. */
class AdjustmentLimitsTest {
    private static final DerivationSettings ADJUSTING_ALL = DerivationSettings.builder()
            .temperatureModel(TemperatureModel.WOOD_HANDBOOK)
            .moeConversion(new MoeConversion(21.0, null, null, null))
            .build();

    private static AdjustedSpecimen adjust(SpecimenBuilder piece) {
        return SpecimenAdjuster.of(ADJUSTING_ALL, List.of()).adjust(piece.build());
    }

    /** Eq 2, for bending and tension. */
    private static double resized(double psi, double widthIn, double spanIn) {
        return psi * Math.pow(widthIn / 7.25, 0.29) * Math.pow(spanIn / 144, 0.14);
    }

    @Test
    void aMissingSpanIsSeventeenDressedWidthsOrWithoutASizeSeventeenMeasuredOnes() {
        SpecimenBuilder narrow = piece("A").morPsi(2000.0).widthIn(6.8).spanIn(null);

        assertThat(adjust(narrow).morPsi()).isCloseTo(resized(2000, 6.8, 17 * 7.25), within(1e-6));
        assertThat(adjust(narrow.size(null)).morPsi()).isCloseTo(resized(2000, 6.8, 17 * 6.8), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"4.0,96", "4.1,144"})
    void aMissingTensionSpanIsEightFeetUpToFourInchesWide(double widthIn, double spanIn) {
        SpecimenBuilder tie =
                piece("A").utsPsi(2000.0).size(null).widthIn(widthIn).spanIn(null);

        assertThat(adjust(tie).utsPsi()).isCloseTo(resized(2000, widthIn, spanIn), within(1e-6));
    }

    @Test
    void aPieceWithNeitherSizeNorWidthIsNotResizedAndSaysSo() {
        AdjustedSpecimen adjusted = adjust(piece("A").morPsi(2000.0).size(null).spanIn(60.0));

        assertThat(adjusted.morPsi()).isEqualTo(2000);
        assertThat(adjusted.concerns()).containsExactly(Concern.SIZE_MISSING);
    }

    /** By Eq X1.1, 1.59 by 7.6 in. at 28 % is 1.553 by 7.388 in. at 15 %: within 1/16 and 1/4 in. of a 2x8. */
    @Test
    void aGreenSectionIsShrunkBeforeItIsHeldToTheDressedSize() {
        SpecimenBuilder green =
                piece("A").morPsi(2000.0).moisturePct(28.0).thicknessIn(1.59).widthIn(7.6);

        assertThat(adjust(green).morPsi()).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource({"2.45,8.2,false", "2.46,7.25,true", "1.5,8.21,true"})
    void aSectionFitsItsSizeToNineteenTwentiethsOfAnInch(double thicknessIn, double widthIn, boolean mismatch) {
        SpecimenBuilder rough =
                piece("A").morPsi(2000.0).thicknessIn(thicknessIn).widthIn(widthIn);

        assertThat(adjust(rough).concerns().contains(Concern.SIZE_MISMATCH)).isEqualTo(mismatch);
    }

    @ParameterizedTest
    @CsvSource({"-1,true", "0,false", "150,false", "151,true"})
    void theTemperatureModelIncludesItsEnds(double temperatureF, boolean beyond) {
        SpecimenBuilder piece = piece("A").morPsi(2000.0).temperatureF(temperatureF);

        assertThat(adjust(piece).concerns().contains(Concern.TEMPERATURE_OUT_OF_RANGE))
                .isEqualTo(beyond);
    }

    /** The default curves give 22.035 - 0.4578 × 32 = 7.3854 % frozen, and 13.1215 - 0.1793 × 73 = 0.0326 % at 73 °F. */
    @Test
    void greenWoodIsFrozenAtThirtyTwoDegreesAndHasItsFullMorAtFortySix() {
        SpecimenBuilder green = piece("A").morPsi(2000.0).moePsi(1e6).moisturePct(23.0);
        double unadjustedMoe = adjust(green).moePsi();

        assertThat(adjust(green.temperatureF(32.0)).moePsi())
                .isCloseTo(unadjustedMoe * 100.0326 / 107.3854, within(0.01));
        assertThat(adjust(green.temperatureF(46.0)).morPsi()).isEqualTo(2000);
    }

    /** (1 + K (E/G) (h/L)²) for a centre load at 98 / 7 = 14 depths, over the same for a uniform one at 21. */
    @Test
    void moeIsConvertedFromTheMeasuredDepthAndKeptWhereTheLoadingIsUnknown() {
        SpecimenBuilder beam = piece("A").moePsi(1e6).widthIn(7.0).spanIn(98.0);

        assertThat(adjust(beam).moePsi()).isEqualTo(1e6);
        assertThat(adjust(beam.loading(Loading.CENTER_POINT)).moePsi())
                .isCloseTo(1e6 * (1 + 1.2 * 16 / 196) / (1 + 0.96 * 16 / 441), within(0.01));
    }

    @Test
    void aLoadWithoutItsTestModeOrSectionGivesNoStrength() {
        SpecimenBuilder loaded = piece("A").peakLoadLbf(20_000.0);

        assertThat(adjust(loaded).morPsi()).isNull();
        assertThat(adjust(loaded.test(TestMode.TENSION)).utsPsi()).isNull();
        assertThat(adjust(loaded).concerns()).containsExactly(Concern.LOAD_NOT_USABLE);
    }

    /** Beam theory: E = (P/Δ) L³ / (4 b h³) = 1000 × 20³ / (4 × 2). */
    @Test
    void aLoadSlopeGivesMoeUnlessThePieceWasNotBent() {
        SpecimenBuilder beam = piece("A")
                .loadSlopeLbfPerIn(1000.0)
                .loading(Loading.CENTER_POINT)
                .thicknessIn(2.0)
                .widthIn(7.2);

        assertThat(SpecimenAdjuster.unadjusted(beam.build(), Property.MOE)).isCloseTo(1e6, within(1e-3));
        assertThat(SpecimenAdjuster.unadjusted(beam.test(TestMode.TENSION).build(), Property.MOE))
                .isNull();
    }

    @Test
    void theWorkingOfAPieceHasEveryStepInOrderAndEachFactorLeadsToTheNextResult() {
        var beam = piece("A")
                .test(TestMode.BENDING)
                .loading(Loading.CENTER_POINT)
                .peakLoadLbf(3000.0)
                .loadSlopeLbfPerIn(1200.0)
                .thicknessIn(1.5)
                .widthIn(7.25)
                .spanIn(120.0)
                .temperatureF(40.0)
                .strengthRatioPct(62.5);
        var adjuster = SpecimenAdjuster.of(
                ADJUSTING_ALL,
                Wood.changed(Wood.ladder("Pine", beam.build().grade(), 30, 2000), one -> one.strengthRatioPct(62.5)));
        List<Step> strength = adjuster.explain(beam.build(), Property.MOR);
        List<Step> stiffness = adjuster.explain(beam.build(), Property.MOE);

        assertThat(strength)
                .extracting(Step::clause)
                .containsExactly("8.1", "8.3.2", "A1.2", "8.3.1.2", "8.4.1", "8.4.2", "8.4.3");
        assertThat(stiffness).extracting(Step::clause).containsExactly("8.1", "8.1", "8.3.2", "A1.4", "8.3.1.2");
        assertLeadsTo(strength, adjuster.adjust(beam.build()).morPsi());
        assertLeadsTo(stiffness, adjuster.adjust(beam.build()).moePsi());
    }

    private static void assertLeadsTo(List<Step> steps, double adjustedPsi) {
        double psi = Double.NaN;
        for (Step step : steps.stream().filter(one -> "psi".equals(one.unit())).toList()) {
            if (step.inputs().get("factor") instanceof Double factor) {
                assertThat(step.result()).as(step.clause()).isCloseTo(psi * factor, within(0.01));
            }
            psi = step.result();
        }
        assertThat(psi).isCloseTo(adjustedPsi, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"10,false", "9.9,true"})
    void theMoistureModelIncludesTenPercent(double moisturePct, boolean tooDry) {
        assertThat(adjust(piece("A").morPsi(2000.0).moisturePct(moisturePct))
                        .concerns()
                        .contains(Concern.MOISTURE_LOW))
                .isEqualTo(tooDry);
    }
}
