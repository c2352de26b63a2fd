package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.Wood.piece;
import static org.gradewatch.standards.specimens.Property.MOE;
import static org.gradewatch.standards.specimens.Property.MOR;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.specimens.DeflectionPoint;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A 1.5 by 3.5 in. beam on a span of 63 in. */
class FourPointTest {
    private static final SpecimenAdjuster CONVERTING = SpecimenAdjuster.of(
            DerivationSettings.builder()
                    .moeConversion(new MoeConversion(21.0, null, null, null))
                    .build(),
            List.of());

    private static SpecimenBuilder beam(@Nullable Double loadSpanIn, DeflectionPoint readAt) {
        return piece("P")
                .size(Wood.S2X4)
                .test(TestMode.BENDING)
                .thicknessIn(1.5)
                .widthIn(3.5)
                .spanIn(63.0)
                .loading(Loading.FOUR_POINT)
                .loadSpanIn(loadSpanIn)
                .deflectionAt(readAt)
                .peakLoadLbf(3500.0)
                .loadSlopeLbfPerIn(2000.0);
    }

    /** By hand, with a = 17.5 in. and b h³ = 64.3125: a(3L² − 4a²)/4 = 46,733.75, and a²(3L − 4a) = 36,443.75. */
    @ParameterizedTest
    @CsvSource({"MIDSPAN, 1453333.33", "LOAD_POINTS, 1133333.33"})
    void loads28InchesApartGiveTheValuesOfBeamTheory(DeflectionPoint readAt, double moePsi) {
        Specimen tested = beam(28.0, readAt).build();

        assertThat(SpecimenAdjuster.unadjusted(tested, MOE)).isCloseTo(moePsi, within(0.01));
        assertThat(SpecimenAdjuster.unadjusted(tested, MOR)).isCloseTo(10_000, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(DeflectionPoint.class)
    void convertedMoeMeetsThatOfThirdPointAndCentreLoading(DeflectionPoint readAt) {
        assertThat(converted(beam(21.0, readAt)))
                .isCloseTo(converted(beam(null, readAt).loading(Loading.THIRD_POINT)), within(1e-3));
        // The coefficients have three digits.
        assertThat(converted(beam(1e-6, readAt)) / converted(beam(null, readAt).loading(Loading.CENTER_POINT)))
                .isCloseTo(1, within(1e-4));
    }

    private static double converted(SpecimenBuilder beam) {
        return Objects.requireNonNull(CONVERTING.adjust(beam.build()).moePsi());
    }

    @ParameterizedTest
    @CsvSource(
            value = {"none", "63", "70"},
            nullValues = "none")
    void loadsThatAreNotPlacedWithinTheSpanGiveNoValue(@Nullable Double loadSpanIn) {
        AdjustedSpecimen adjusted =
                CONVERTING.adjust(beam(loadSpanIn, DeflectionPoint.MIDSPAN).build());

        assertThat(Arrays.asList(adjusted.morPsi(), adjusted.moePsi())).containsOnlyNulls();
        assertThat(adjusted.concerns()).containsExactly(Concern.LOAD_NOT_USABLE);
    }
}
