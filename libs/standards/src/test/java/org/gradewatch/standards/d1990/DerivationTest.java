package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.Wood.S2X4;
import static org.gradewatch.standards.d1990.Wood.S2X8;
import static org.gradewatch.standards.d1990.Wood.all;
import static org.gradewatch.standards.d1990.Wood.changed;
import static org.gradewatch.standards.d1990.Wood.check;
import static org.gradewatch.standards.d1990.Wood.ladder;
import static org.gradewatch.standards.d1990.Wood.limit;
import static org.gradewatch.standards.specimens.Grade.NO_1;
import static org.gradewatch.standards.specimens.Grade.NO_2;
import static org.gradewatch.standards.specimens.Grade.SS;
import static org.gradewatch.standards.specimens.Property.MOR;
import static org.gradewatch.standards.specimens.Property.UCS;
import static org.gradewatch.standards.specimens.Property.UTS;

import java.util.List;
import org.gradewatch.standards.d245.ClearStrength;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On simulated pieces in even steps of 10 psi. Of 360, the 15th is the tolerance limit: 140 psi above the lowest. */
class DerivationTest {
    private static final List<Specimen> SECOND = ladder("Pine", NO_2, 360, 1960);
    private static final List<Specimen> ANCHORS = all(ladder("Pine", SS, 360, 4060), SECOND);

    private static DerivationResult derive(List<Specimen> pieces) {
        return Derivation.derive(pieces, DerivationSettings.DEFAULTS);
    }

    private static DesignValue row(
            List<Specimen> pieces, DerivationSettingsBuilder settings, String size, Service service) {
        NominalSize wanted = NominalSize.parse(size);
        return Derivation.derive(pieces, settings.sizes(List.of(wanted)).build())
                .designValue(NO_2, wanted, service)
                .orElseThrow();
    }

    @Test
    void oneSoundCellGivesItsOwnValuesAndFailsNothing() {
        DerivationResult result = derive(SECOND);
        assertThat(result.diagnostics()).noneMatch(check -> check.blocks());
        assertThat(result.designValues())
                .containsExactly(
                        new DesignValue(
                                NO_2, S2X8, Service.DRY, 1000, 450, 1100, 1_900_000, 690_000, 1250, 1150, null, null),
                        new DesignValue(
                                NO_2, S2X8, Service.WET, 1000, 450, 875, 1_700_000, 620_000, 1050, 1150, null, null));
    }

    @Test
    void theWorkingOfAValueLeadsBackToThePieceThatSetIt() {
        List<WorkedValue> chain = Derivation.of(SECOND, DerivationSettings.DEFAULTS)
                .working()
                .of("No.2/2x8/wet/ft")
                .items();
        assertThat(chain)
                .extracting(WorkedValue::id)
                .containsExactly(
                        "No.2/mor/tolerance_limit/specimen",
                        "No.2/mor/tolerance_limit",
                        "No.2/uts/tolerance_limit",
                        "No.2/2x8/dry/ft",
                        "No.2/2x8/wet/ft");
        assertThat(chain).extracting(WorkedValue::valuePsi).containsExactly(2100.0, 2100.0, 945.0, 450.0, 450.0);
        assertThat(chain.get(0).title()).endsWith("PineNo.2-14");
        assertThatThrownBy(() -> new Working(chain).of("No.2/2x4/dry/fb")).hasMessageContaining("No.2/2x8/dry/ft");
    }

    /** 2100 psi at 7.25 in. is 1000 psi allowable. */
    @ParameterizedTest
    @CsvSource({
        "2x2,144,1250",
        "2x4,144,1250",
        "3x4,144,1250",
        "4x4,144,1350",
        "2x12,144,875",
        "2x14,144,775",
        "2x8,240,925"
    })
    void widthThicknessAndLengthFollowSection12(String size, double lengthIn, int fbPsi) {
        assertThat(row(SECOND, DerivationSettings.builder().lengthIn(lengthIn), size, Service.DRY)
                        .fbPsi())
                .isEqualTo(fbPsi);
    }

    @Test
    void thickPiecesGetNoIncreaseFromThickDataAndNoFlatwiseValue() {
        var thick = changed(SECOND, piece -> piece.size(new NominalSize(4, 8)));
        DesignValue row = row(thick, DerivationSettings.builder(), "4x8", Service.DRY);
        assertThat(row.fbPsi()).isEqualTo(1000);
        assertThat(row.fbFlatwisePsi()).isNull();
    }

    /** 2152.5/2.1 is 1025 exactly. */
    @ParameterizedTest
    @CsvSource({"2012.5,EVEN,1000", "2012.5,UP,1050", "2117.5,EVEN,1100", "2117.5,DOWN,1050"})
    void exactHalvesGoWhereTheSettingSays(double lowestPsi, RoundHalves halves, int fbPsi) {
        var settings = DerivationSettings.builder().roundHalves(halves);
        assertThat(row(ladder("Pine", NO_2, 360, lowestPsi), settings, "2x8", Service.DRY)
                        .fbPsi())
                .isEqualTo(fbPsi);
    }

    /** 522/2.1 × 0.5 and 389/1.67, with 1.08 and 1.5 for seasoning. */
    @Test
    void shearAndCompressionPerpendicularComeFromClearWood() {
        var settings = DerivationSettings.builder()
                .clearWood(ClearWood.NONE.withShear(ClearStrength.ofLimit(522)).withCompressionPerpPsi(389.0));
        DesignValue dry = row(SECOND, settings, "2x8", Service.DRY);
        DesignValue wet = row(SECOND, settings, "2x8", Service.WET);
        assertThat(List.of(dry.fvPsi(), dry.fcPerpPsi(), wet.fvPsi(), wet.fcPerpPsi()))
                .containsExactly(135, 350, 125, 235);
    }

    /** Of 40 pieces, ranks 1 to 4 cover 0.733 and ranks 1 to 5 cover 0.824, so the upper limit is the fourth. */
    @Test
    void aWeakCellLowersItsWholeGradeByBothChecks() {
        var weak = changed(ladder("Pine", NO_2, 40, 1000), piece -> piece.size(new NominalSize(3, 8)));
        DerivationResult result = derive(all(ladder("Pine", NO_2, 2000, 2000), weak));
        assertThat(limit(result, NO_2, MOR).basis()).isEqualTo(Basis.CELL_INTERVAL);
        assertThat(limit(result, NO_2, MOR).valuePsi()).isEqualTo(1030);
        assertThat(limit(result, NO_2, Property.MOE).valuePsi()).isEqualTo(515_000);
        assertThat(result.cellChecks())
                .filteredOn(CellCheck::controls)
                .extracting(CellCheck::n)
                .containsExactly(40, 40);

        DerivationResult capped = derive(all(ladder("Pine", NO_2, 2000, 2000), weak.subList(0, 19)));
        assertThat(limit(capped, NO_2, MOR).basis()).isEqualTo(Basis.CELL_CAP);
        assertThat(limit(capped, NO_2, MOR).valuePsi()).isEqualTo(1050);
        assertThat(check(capped, "cell_interval").message()).startsWith("Too few pieces to check No.2 3x8 MOR (19)");
    }

    @ParameterizedTest
    @CsvSource({"2000,2400,2520", "6000,7200,3120"})
    void tensionAloneGivesBendingAndCompression(double utsPsi, double morPsi, double ucsPsi) {
        var ties = SECOND.stream()
                .map(piece -> piece.toBuilder()
                        .test(null)
                        .morPsi(null)
                        .utsPsi(piece.morPsi() - 2100 + utsPsi)
                        .build())
                .toList();
        assertThat(limit(derive(ties), NO_2, MOR).valuePsi()).isCloseTo(morPsi, within(1e-6));
        assertThat(limit(derive(ties), NO_2, UCS).valuePsi()).isCloseTo(ucsPsi, within(1e-6));
    }

    @Test
    void strongBendingGivesCompressionByTheUpperBranchAndCompressionGivesNothing() {
        assertThat(limit(derive(ladder("Pine", NO_2, 360, 7860)), NO_2, UCS).valuePsi())
                .isCloseTo(3120, within(1e-6));
        var posts = SECOND.stream()
                .map(piece -> piece.toBuilder()
                        .test(null)
                        .morPsi(null)
                        .ucsPsi(piece.morPsi())
                        .build())
                .toList();
        assertThat(derive(posts).characteristicValues())
                .extracting(CharacteristicValue::property)
                .doesNotContain(MOR, UTS)
                .contains(UCS);
    }

    @ParameterizedTest
    @CsvSource({"34,1586.6667,true", "55,3150,false", "80,4200,true"})
    void aGradeOfOnesOwnIsReadOffTheModelNoHigherThanSelect(double gqi, double morPsi, boolean flagged) {
        Grade own = new Grade("Rafter");
        DerivationResult result = Derivation.derive(
                ANCHORS,
                DerivationSettings.builder()
                        .grades(List.of(new GradeDefinition(own, gqi, 60.0)))
                        .build());
        assertThat(limit(result, own, MOR).valuePsi()).isCloseTo(morPsi, within(1e-3));
        assertThat(check(result, "grade_extrapolation").blocks()).isEqualTo(flagged);
    }

    @Test
    void theLowGradesFallTowardsTheOriginAndTheirMoeTowardsEightyPercent() {
        DerivationResult result = derive(ANCHORS);
        assertThat(limit(result, Grade.STUD, MOR).valuePsi()).isCloseTo(2100 * 26 / 45.0, within(1e-6));
        assertThat(limit(result, Grade.NO_3, UCS).valuePsi())
                .isCloseTo(limit(result, NO_2, UCS).valuePsi() * 28 / 49, within(1e-6));
        assertThat(limit(result, Grade.NO_3, Property.MOE).valuePsi())
                .isCloseTo(1.05e6 * (0.8 + 0.2 * 17 / 36), within(1e-3));
    }

    @Test
    void aTestedGradeGetsTheLowerOfItsOwnValueAndTheModels() {
        assertThat(limit(derive(all(ANCHORS, ladder("Pine", NO_1, 360, 3000))), NO_1, MOR)
                        .valuePsi())
                .isEqualTo(0.85 * 3150);
        assertThat(limit(derive(all(ANCHORS, ladder("Pine", NO_1, 360, 2200))), NO_1, MOR)
                        .valuePsi())
                .isEqualTo(2340);
        assertThat(limit(derive(all(SECOND, ladder("Pine", SS, 360, 2060))), NO_1, MOR)
                        .valuePsi())
                .isEqualTo(2100);
    }

    @Test
    void aPublishedValueStandsForTheStrengthThatWouldGiveIt() {
        assertThat(AllowableValues.impliedFifthPercentile(MOR, 1000, S2X4, DerivationSettings.DEFAULTS))
                .isCloseTo(2100 * Math.pow(3.5 / 7.25, 0.29), within(1e-6));
    }

    @Test
    void theDistributionOfACellCountsEveryPiece() {
        CellDistribution mor = Derivation.of(SECOND, DerivationSettings.DEFAULTS)
                .distributions()
                .get(0);
        assertThat(mor.histogram().stream()
                        .mapToInt(CellDistribution.Bin::count)
                        .sum())
                .isEqualTo(360);
        assertThat(mor.points())
                .hasSizeLessThanOrEqualTo(200)
                .startsWith(new CellDistribution.Point(1960, 1 / 361.0))
                .endsWith(new CellDistribution.Point(5550, 360 / 361.0));
        assertThat(mor.characteristicValuePsi()).isEqualTo(2100);
    }

    @Test
    void aBadSettingIsRefusedByName() {
        assertRefused("length_in", DerivationSettings.builder().lengthIn(12.0));
        assertRefused("grades", DerivationSettings.builder().grades(List.of(new GradeDefinition(SS, 40.0, 78.0))));
        assertRefused("clear_wood", DerivationSettings.builder().clearWood(ClearWood.NONE.withMoePsi(1e6)));
        var mean = List.of(new ExistingValue(NO_2, Property.MOE, Statistic.MEAN, 1e6));
        assertRefused("added_species", DerivationSettings.builder().existingValues(mean));
        assertRefused(
                "existing_values",
                DerivationSettings.builder().existingValues(mean).addedSpecies(List.of("Fir")));
    }

    private static void assertRefused(String field, DerivationSettingsBuilder settings) {
        assertThatThrownBy(settings::build)
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field));
    }
}
