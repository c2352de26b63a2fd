package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.Wood.all;
import static org.gradewatch.standards.d1990.Wood.changed;
import static org.gradewatch.standards.d1990.Wood.check;

import java.util.List;
import org.gradewatch.standards.d245.FailureRatio;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.KnotPosition;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of D1990 8.2.4 and 8.3.1 for No.2, whose assigned GQI is 45. */
class GradeQualityTest {
    private static final List<Specimen> CLEAR = Wood.ladder("Pine", Grade.NO_2, 30, 2000);

    private static List<Specimen> cell(NominalSize size, double ratioPct) {
        return changed(CLEAR, piece -> piece.size(size).strengthRatioPct(ratioPct));
    }

    private static DerivationResult derive(List<Specimen> pieces) {
        return Derivation.derive(pieces, DerivationSettings.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource({
        "48,52,false,false",
        "47,52.1,false,true",
        "50,50.2,false,true",
        "50.04,50.04,false,false",
        "51,60,true,true"
    })
    void aCellIsLoweredBeyondSevenPointsOrBeyondFiveWhenTheAverageIs(
            double first, double second, boolean firstLowered, boolean secondLowered) {
        List<CellQuality> cells =
                derive(all(cell(Wood.S2X4, first), cell(Wood.S2X8, second))).gradeQuality();
        assertThat(cells.get(0).strengthFactor()).isEqualTo(firstLowered ? 50 / first : 1);
        assertThat(cells.get(1).strengthFactor()).isEqualTo(secondLowered ? 50 / second : 1);
    }

    @Test
    void theFactorReachesEveryPieceOfTheCellButNotAComparison() {
        List<Specimen> pieces = cell(Wood.S2X8, 62.5);
        AdjustedSpecimen lowered =
                SpecimenAdjuster.of(DerivationSettings.DEFAULTS, pieces).adjust(CLEAR.get(0));
        assertThat(lowered.morPsi()).isEqualTo(1600);
        assertThat(lowered.moePsi()).isEqualTo(800_000);
        assertThat(SpecimenAdjuster.withoutGradeQuality(DerivationSettings.DEFAULTS, pieces)
                        .adjust(CLEAR.get(0))
                        .morPsi())
                .isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource({"No.2,45,0.00908", "SS,65,0.0077"})
    void moeMayFollowX1256Instead(Grade grade, double assigned, double slope) {
        var settings = DerivationSettings.builder()
                .moeGqiModel(MoeGqiModel.APPENDIX_X12)
                .build();
        CellQuality cell = Derivation.derive(changed(cell(Wood.S2X8, 80), piece -> piece.grade(grade)), settings)
                .gradeQuality()
                .get(0);
        assertThat(cell.moeFactor()).isCloseTo(1 / (1 + slope * (80 - assigned)), within(1e-12));
        assertThat(cell.strengthFactor()).isEqualTo((assigned + 5) / 80);
    }

    @Test
    void compressionIsHeldToItsOwnIndex() {
        var posts = changed(
                cell(Wood.S2X8, 60), piece -> piece.morPsi(null).ucsPsi(3000.0).test(TestMode.COMPRESSION));
        assertThat(derive(posts).gradeQuality().get(0).strengthFactor()).isEqualTo(54.0 / 60);
    }

    @ParameterizedTest
    @CsvSource({"42,58,PASSED", "50,50.2,FAILED", "39,40,FAILED"})
    void theOldEditionChecksTheAverageBothWaysAndAdjustsNothing(double first, double second, Outcome outcome) {
        DerivationResult result = Derivation.derive(
                all(cell(Wood.S2X4, first), cell(Wood.S2X8, second)),
                DerivationSettings.builder().edition(Edition.D1990_00).build());
        assertThat(check(result, "grade_quality").outcome()).isEqualTo(outcome);
        assertThat(result.gradeQuality())
                .extracting(CellQuality::strengthFactor)
                .containsExactly(1.0, 1.0);
    }

    @Test
    void clearFailuresAreLeftOutAndEighteenRatiosGiveNoIndex() {
        DerivationResult result = derive(all(cell(Wood.S2X8, 90).subList(0, 18), CLEAR.subList(18, 30)));
        assertThat(result.gradeQuality().get(0).n()).isEqualTo(18);
        assertThat(result.gradeQuality().get(0).observedGqi()).isNull();
        assertThat(check(result, "grade_quality").outcome()).isEqualTo(Outcome.NOT_RUN);
    }

    @Test
    void knotsGiveTheRatiosAndOneHalfDescribedFails() {
        var knotty =
                changed(CLEAR, piece -> piece.knotPosition(KnotPosition.EDGE).knotSizeIn(2.0));
        double ratio = FailureRatio.of(knotty.get(0)).orElseThrow().strengthRatioPct();
        DerivationResult result = derive(all(
                knotty,
                List.of(Wood.piece("half").morPsi(3000.0).knotSizeIn(2.0).build())));
        assertThat(result.gradeQuality().get(0).observedGqi()).isCloseTo(ratio, within(0.05));
        assertThat(check(result, "strength_ratios").message()).contains("1 piece (half)");
    }

    @Test
    void aGradeOfOnesOwnNeedsItsIndex() {
        var own = changed(cell(Wood.S2X8, 60), piece -> piece.grade(new Grade("Rafter")));
        assertThat(check(derive(own), "grade_quality").blocks()).isTrue();
    }

    /** Eq 1 gives 2000 × 50 / 80, and Eq X12.2 gives 1,000,000 / (1 + 0.00908 × 35). */
    @Test
    void underX1256APiecesMoeAndStrengthEachTakeTheirOwnFactor() {
        var settings = DerivationSettings.builder()
                .moeGqiModel(MoeGqiModel.APPENDIX_X12)
                .build();
        AdjustedSpecimen lowered =
                SpecimenAdjuster.of(settings, cell(Wood.S2X8, 80)).adjust(CLEAR.get(0));

        assertThat(lowered.morPsi()).isEqualTo(1250);
        assertThat(lowered.moePsi()).isCloseTo(1e6 / 1.3178, within(0.01));
    }

    @Test
    void withoutAStatedTestModeTheStrengthTellsIt() {
        List<Specimen> beams = changed(cell(Wood.S2X8, 60), piece -> piece.test(null));
        List<Specimen> ties = changed(beams, piece -> piece.morPsi(null).utsPsi(2000.0));
        List<Specimen> posts = changed(beams, piece -> piece.morPsi(null).ucsPsi(3000.0));

        assertThat(List.of(beams, ties, posts))
                .extracting(pieces -> derive(pieces).gradeQuality().get(0).test())
                .containsExactly(TestMode.BENDING, TestMode.TENSION, TestMode.COMPRESSION);
    }
}
