package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d1990.Wood.S2X4;
import static org.gradewatch.standards.d1990.Wood.S2X6;
import static org.gradewatch.standards.d1990.Wood.all;
import static org.gradewatch.standards.d1990.Wood.changed;
import static org.gradewatch.standards.d1990.Wood.check;
import static org.gradewatch.standards.d1990.Wood.ladder;
import static org.gradewatch.standards.specimens.Grade.NO_2;
import static org.gradewatch.standards.specimens.Grade.SS;

import java.util.List;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;

/** Each fault, put into simulated data that otherwise passes, fails the diagnostics named for it and no other. */
class DiagnosticsTest {
    private static final List<Specimen> SOUND = ladder("Pine", NO_2, 360, 2000);

    private static DerivationResult derive(List<Specimen> pieces) {
        return Derivation.derive(pieces, DerivationSettings.DEFAULTS);
    }

    private static List<String> failed(List<Specimen> pieces) {
        return failed(pieces, DerivationSettings.builder());
    }

    private static List<String> failed(List<Specimen> pieces, DerivationSettingsBuilder settings) {
        return Derivation.derive(pieces, settings.build()).diagnostics().stream()
                .filter(Diagnostic::blocks)
                .map(Diagnostic::name)
                .toList();
    }

    private static List<Specimen> in(NominalSize size) {
        return changed(SOUND, piece -> piece.size(size).spanIn(17 * size.dressedWidthIn()));
    }

    @Test
    void faultsOfSinglePieces() {
        assertThat(failed(changed(SOUND, piece -> piece.moisturePct(null)))).containsExactly("moisture_recorded");
        assertThat(failed(changed(SOUND, piece -> piece.moisturePct(9.9))))
                .containsExactly("moisture_range", "moisture_distance");
        assertThat(failed(changed(SOUND, piece -> piece.temperatureF(67.0)))).containsExactly("temperature");
        assertThat(failed(changed(SOUND, piece -> piece.spanIn(null)))).containsExactly("span_recorded");
        assertThat(failed(changed(SOUND, piece -> piece.widthIn(9.25)))).containsExactly("size_matches");
        assertThat(failed(changed(SOUND, piece -> piece.morPsi(null).peakLoadLbf(900.0))))
                .containsExactly("loads_usable");
        assertThat(failed(all(SOUND, List.of(Wood.piece("bare").build())))).containsExactly("usable_specimens");
        assertThat(failed(all(SOUND, changed(SOUND, piece -> piece.grade(null)))))
                .containsExactly("usable_specimens");
    }

    @Test
    void settingsThatTheDataCannotMeet() {
        assertThat(failed(SOUND, DerivationSettings.builder().normalizeMoisture(true)))
                .containsExactly("moisture_normalization");
        assertThat(failed(SOUND, DerivationSettings.builder().moeConversion(new MoeConversion(21.0, null, null, null))))
                .containsExactly("moe_conversion");
        assertThat(failed(SOUND, DerivationSettings.builder().pointEstimate(PointEstimateRule.HYNDMAN_FAN_7)))
                .containsExactly("point_estimate_rule");
        assertThat(failed(
                        SOUND,
                        DerivationSettings.builder()
                                .grades(List.of(new GradeDefinition(new Grade("Rafter"), 50.0, 60.0)))))
                .containsExactly("grade_anchors");
    }

    /** Six widths of a 2x8 are 43.5 in. */
    @Test
    void anEndUseLengthTooShortForEquation2() {
        assertThat(failed(SOUND, DerivationSettings.builder().lengthIn(43.5))).isEmpty();
        assertThat(failed(SOUND, DerivationSettings.builder().lengthIn(43.0))).containsExactly("length_extrapolation");
    }

    @Test
    void aColumnOfIdsReadAsSpeciesOrGradeGivesNoValues() {
        List<Specimen> bySpecies = SOUND.stream()
                .map(piece -> piece.toBuilder().species(piece.specimenId()).build())
                .toList();
        List<Specimen> byGrade = SOUND.stream()
                .map(piece ->
                        piece.toBuilder().grade(new Grade(piece.specimenId())).build())
                .toList();
        for (List<Specimen> pieces : List.of(bySpecies, byGrade)) {
            assertThat(failed(pieces)).containsExactly("label_count", "usable_specimens");
            assertThat(derive(pieces).designValues()).isEmpty();
        }
        assertThat(failed(bySpecies.subList(0, 50))).doesNotContain("label_count");
    }

    @Test
    void faultsOfTheSamplingPlan() {
        assertThat(failed(SOUND.subList(0, 359))).containsExactly("cell_size");
        assertThat(failed(SOUND.subList(0, 200), DerivationSettings.builder().leastCellPieces(200)))
                .isEmpty();
        assertThat(failed(changed(SOUND, piece -> piece.region("North")))).containsExactly("regions");
        assertThat(check(derive(changed(SOUND, piece -> piece.region(null))), "regions")
                        .outcome())
                .isEqualTo(Outcome.NOT_RUN);
    }

    @Test
    void faultsOfTheMatrix() {
        List<Specimen> threeWidths = all(in(S2X4), in(S2X6), SOUND);
        assertThat(failed(threeWidths)).isEmpty();
        assertThat(failed(all(in(S2X4), SOUND))).containsExactly("matrix_widths");
        assertThat(failed(all(in(S2X4), in(S2X6), in(new NominalSize(2, 12))))).containsExactly("matrix_widths");
        assertThat(failed(threeWidths, DerivationSettings.builder().sizes(List.of(new NominalSize(2, 5)))))
                .isEmpty();
        assertThat(failed(threeWidths, DerivationSettings.builder().sizes(List.of(new NominalSize(2, 10)))))
                .containsExactly("size_extrapolation");
        assertThat(failed(threeWidths, DerivationSettings.builder().sizes(List.of(new NominalSize(4, 6)))))
                .containsExactly("size_extrapolation");
    }

    @Test
    void faultsOfTheGrades() {
        List<Specimen> select = ladder("Pine", SS, 360, 4000);
        assertThat(failed(all(select, SOUND))).isEmpty();
        assertThat(failed(all(select, ladder("Pine", Grade.NO_3, 360, 1000)))).containsExactly("matrix_grades");
        assertThat(failed(all(ladder("Pine", SS, 360, 1900), SOUND))).containsExactly("grade_order");
        assertThat(failed(all(select, SOUND, ladder("Pine", new Grade("Rafter"), 360, 1000))))
                .containsExactly("assigned_gqi");
        assertThat(failed(all(changed(select, piece -> piece.moePsi(null)), SOUND)))
                .containsExactly("grade_anchors");
    }

    @Test
    void withoutAnAnchorOnlyTestedGradesGetValues() {
        DerivationResult result = derive(all(SOUND, ladder("Pine", Grade.NO_1, 360, 3000)));
        assertThat(check(result, "grade_anchors").outcome()).isEqualTo(Outcome.NOT_RUN);
        assertThat(result.designValues()).extracting(DesignValue::grade).containsOnly(Grade.NO_1, NO_2);
    }

    @Test
    void aSpeciesAbsentFromACellOrTooSmallIsNamed() {
        List<Specimen> fir = ladder("Fir", NO_2, 360, 2000);
        assertThat(failed(all(SOUND, fir))).isEmpty();
        assertThat(check(derive(all(SOUND, in(S2X4), fir)), "species_coverage").message())
                .contains("Fir No.2 2x4 MOR");
        assertThat(failed(all(SOUND, fir.subList(0, 99)))).containsExactly("cell_size", "species_pieces");
    }

    @Test
    void twentySevenPiecesGiveStiffnessButNoStrength() {
        DerivationResult result = derive(SOUND.subList(0, 27));
        assertThat(check(result, "tolerance_limit").blocks()).isTrue();
        assertThat(result.designValues().get(0).ePsi()).isEqualTo(1_100_000);
        assertThat(result.designValues().get(0).fbPsi()).isNull();
        assertThat(result.designValues().get(0).fcPsi()).isNull();
    }

    @Test
    void identicalValuesAreFlaggedAndBreakNoTest() {
        var same = changed(
                all(SOUND, ladder("Fir", NO_2, 360, 2000)),
                piece -> piece.morPsi(3000.0).moePsi(1e6));
        assertThat(failed(same)).containsExactly("identical_values");
        assertThat(derive(same).speciesGroups())
                .hasSize(3)
                .allMatch(group -> group.controllingSpecies().size() == 2);
    }

    @Test
    void noPiecesGiveADiagnosticAndNoValues() {
        assertThat(failed(List.of())).containsExactly("usable_specimens");
        assertThat(derive(List.of()).designValues()).isEmpty();
    }
}
