package org.gradewatch.standards.d3957;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d245.Density;
import org.gradewatch.standards.d245.Seasoning;
import org.gradewatch.standards.d245.Section;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.standards.working.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundBeamGradeTest {
    private static StressGrade develop(RoundBeamGrade grade) {
        return grade.develop(Examples.EASTERN_WHITE_PINE, Seasoning.DRY_19);
    }

    private static List<String> failed(StressGrade grade) {
        return grade.diagnostics().stream()
                .filter(Diagnostic::blocks)
                .map(Diagnostic::name)
                .toList();
    }

    @Test
    void aKnotOfAThirdOfTheDiameterGivesTheRatioAndSlopeOfSection62() {
        StressGrade grade = develop(RoundBeamGrade.forKnot(8, 8.0 / 3).flatDepthIn(1.2));
        assertThat(grade.bendingRatioPct()).isCloseTo(73, within(0.05));
        assertThat(grade.slopeOfGrain()).isEqualTo(14);
        assertThat(failed(grade)).isEmpty();
    }

    @Test
    void table2IsReproducedWithItsFactorOfSafetyAndThatIsFlagged() {
        StressGrade grade = develop(RoundBeamGrade.forRatio(8, 73).safetyFactor(1.3));
        assertThat(Examples.unroundedStresses(grade)).containsExactly(1149L, 632L, 123L, 661L, 349L);
        assertThat(grade.designValues().values()).containsExactly(1150.0, 625.0, 125.0, 650.0, 350.0, 1_100_000.0);
        assertThat(failed(grade)).containsExactly("safety_factor");
    }

    @Test
    void theRequiredFactorOfSafetyLowersBendingAndTensionOnly() {
        StressGrade grade = develop(RoundBeamGrade.forRatio(8, 73));
        assertThat(Examples.unroundedStresses(grade)).containsExactly(1067L, 587L, 123L, 661L, 349L);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 4, 7})
    void theClosedFormAgreesWithSummingThinStrips(double knotIn) {
        assertThat(new RoundBeamSection(8).strengthRatio(knotIn).strengthRatioPct())
                .isCloseTo(100 * modulusByStrips(4, knotIn) / modulusByStrips(4, 0), within(0.01));
    }

    private static double modulusByStrips(double radius, double knotIn) {
        double lowest = -Math.sqrt(radius * radius - knotIn * knotIn / 4);
        double thickness = (0.7 * radius - lowest) / 20_000;
        double area = 0;
        double moment = 0;
        double inertia = 0;
        for (double y = lowest + thickness / 2; y < 0.7 * radius; y += thickness) {
            double strip = (2 * Math.sqrt(radius * radius - y * y) - (y < 0 ? knotIn * y / lowest : 0)) * thickness;
            area += strip;
            moment += strip * y;
            inertia += strip * y * y;
        }
        double centroid = moment / area;
        return (inertia - moment * centroid) / Math.max(0.7 * radius - centroid, centroid - lowest);
    }

    @Test
    void theLeastOfKnotSlopeAndCapGoverns() {
        assertThat(develop(RoundBeamGrade.forKnot(8, 1)).bendingRatioPct()).isEqualTo(76);
        assertThat(develop(RoundBeamGrade.forRatio(8, 90)).bendingRatioPct()).isEqualTo(76);
        StressGrade sloped = develop(RoundBeamGrade.forKnot(8, 1).slopeOfGrain(8.0));
        assertThat(sloped.compressionRatioPct()).isEqualTo(53);
        assertThat(sloped.designValues()).containsEntry("e_psi", 1_000_000.0);
    }

    @ParameterizedTest
    @CsvSource({
        "DOUGLAS_FIR, 6, 34, true, true",
        "SOUTHERN_PINE, 4, 50, true, true",
        "DOUGLAS_FIR, 6, 33, true, false",
        "DOUGLAS_FIR, 5.9, 49, true, false",
        "DOUGLAS_FIR, 3.9, 60, true, false",
        "DOUGLAS_FIR, 8, 50, false, false",
        "OTHER, 8, 50, true, false"
    })
    void onlyGrowthThatMeets554EarnsTheDenseFactor(
            GrowthRings.Species species, double rings, double summerwood, boolean contrast, boolean dense) {
        StressGrade grade =
                develop(RoundBeamGrade.forRatio(8, 73).growth(new GrowthRings(species, rings, summerwood, contrast)));
        assertThat(grade.designValues()).containsEntry("fb_psi", dense ? 1250.0 : 1050.0);
        assertThat(failed(grade)).isEqualTo(dense ? List.of() : List.of("density_rule"));
    }

    @Test
    void aLargeBeamIsFlaggedUntilItsSizeFactorIsGiven() {
        assertThat(failed(develop(RoundBeamGrade.forRatio(16, 73)))).containsExactly("size_factor");
        StressGrade sized = develop(RoundBeamGrade.forRatio(16, 73).sizeFactor(0.9));
        assertThat(failed(sized)).isEmpty();
        assertThat(sized.designValues()).containsEntry("fb_psi", 950.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 61, 73})
    void theLargestKnotServesByThinStripsAndTheNextEighthDoesNot(double wantedPct) {
        double knotIn = Objects.requireNonNull(
                new RoundBeamSection(8).largestKnot(wantedPct).knotSizeIn());

        assertThat(100 * modulusByStrips(4, knotIn) / modulusByStrips(4, 0)).isGreaterThanOrEqualTo(wantedPct - 0.5);
        assertThat(100 * modulusByStrips(4, knotIn + 0.125) / modulusByStrips(4, 0))
                .isLessThan(wantedPct - 0.5);
    }

    @Test
    void theWorkingGivesTheModuliInCubicInchesAndARatioOverTheCapIsFlagged() {
        var beam = new RoundBeamSection(8);

        assertThat((Double) beam.strengthRatio(3).working().get(0).inputs().get("with_knot_cu_in"))
                .isCloseTo(modulusByStrips(4, 3), within(0.01));
        assertThat(beam.strengthRatio(3).diagnostics()).noneMatch(Diagnostic::blocks);
        assertThat(beam.strengthRatio(0).diagnostics()).singleElement().matches(Diagnostic::blocks);
    }

    /** A chord of 4 in. on a radius of 4 in. lies √12 below the centre, and the flat 0.7 R above it. */
    @Test
    void theDrawingShowsTheKnotsChordOppositeTheFlat() {
        Section section = new RoundBeamSection(8).drawn(4);

        assertThat(List.of(
                        section.knot().get(1), section.knot().get(section.knot().size() - 1)))
                .allSatisfy(end -> assertThat(end.yIn()).isCloseTo(4 - Math.sqrt(12), within(1e-9)))
                .map(end -> Math.round(end.xIn()))
                .containsExactly(2L, 6L);
        assertThat(section.outline().get(0).yIn()).isCloseTo(6.8, within(1e-9));
    }

    @Test
    void aBeamOfThirteenAndAHalfInchesNeedsNoSizeFactorAndNoFlat() {
        assertThat(failed(develop(RoundBeamGrade.forRatio(13.5, 73).flatDepthIn(0.0))))
                .isEmpty();
    }

    @Test
    void whatTheSectionDoesNotCoverIsRefused() {
        assertThatThrownBy(() -> develop(RoundBeamGrade.forKnot(8, 2).flatDepthIn(1.25)))
                .hasMessageContaining("0.3 R = 1.2 in.");
        assertThatThrownBy(() -> RoundBeamGrade.forKnot(8, 8)).hasMessageContaining("cannot lie on a beam");
        assertThatThrownBy(() -> RoundBeamGrade.forKnot(8, 2)
                        .develop(Examples.EASTERN_WHITE_PINE.withDensity(Density.DENSE), Seasoning.GREEN))
                .hasMessageContaining("5.5.4");
    }
}
