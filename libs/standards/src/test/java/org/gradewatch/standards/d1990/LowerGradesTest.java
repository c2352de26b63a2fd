package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.Wood.all;
import static org.gradewatch.standards.d1990.Wood.check;
import static org.gradewatch.standards.d1990.Wood.ladder;
import static org.gradewatch.standards.d1990.Wood.limit;
import static org.gradewatch.standards.specimens.Grade.NO_1;
import static org.gradewatch.standards.specimens.Grade.NO_2;
import static org.gradewatch.standards.specimens.Grade.NO_3;
import static org.gradewatch.standards.specimens.Grade.SS;
import static org.gradewatch.standards.specimens.Grade.STUD;
import static org.gradewatch.standards.specimens.Property.MOE;
import static org.gradewatch.standards.specimens.Property.MOR;
import static org.gradewatch.standards.specimens.Property.UCS;
import static org.gradewatch.standards.specimens.Property.UTS;

import java.util.List;
import java.util.Map;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Simulated pieces. Each grade's tolerance limit is its weakest piece: 4000 psi for SS and 2250 psi for No.2. */
class LowerGradesTest {
    private static final List<Specimen> ANCHORS = all(ladder("Pine", SS, 30, 4000), ladder("Pine", NO_2, 30, 2250));
    private static final Grade CONSTRUCTION = new Grade("Construction");

    private static DerivationResult derive(List<Specimen> more, GradeDefinition... grades) {
        return Derivation.derive(
                all(ANCHORS, more),
                DerivationSettings.builder().grades(List.of(grades)).build());
    }

    @Test
    void studGetsNoMoreThanATestedNo3InAnyProperty() {
        DerivationResult result = derive(ladder("Pine", NO_3, 30, 900));

        assertThat(limit(result, STUD, MOR).valuePsi()).isEqualTo(900); // the line gives 2250 × 26/45 = 1300
        assertThat(limit(result, STUD, UTS).valuePsi()).isEqualTo(405);
        assertThat(limit(result, STUD, MOE).valuePsi()).isEqualTo(450_000);
    }

    @Test
    void aWeakHigherGradeHoldsDownTheUntestedOnesButAWeakLowerOneDoesNot() {
        DerivationResult weakFirst = derive(ladder("Pine", NO_1, 30, 1000));
        DerivationResult weakThird =
                derive(ladder("Pine", NO_3, 30, 900), new GradeDefinition(CONSTRUCTION, null, null));

        assertThat(limit(weakFirst, NO_3, MOR).valuePsi()).isEqualTo(1000);
        assertThat(limit(weakFirst, NO_2, MOR).valuePsi()).isEqualTo(2250);
        assertThat(limit(weakThird, CONSTRUCTION, MOR).valuePsi()).isCloseTo(1700, within(1e-9));
    }

    @Test
    void testedLightFramingIsHeldToTheModelAndHasNoFc() {
        Map.of("Construction", 1700.0, "STAND", 950.0, "Util.", 450.0).forEach((name, linePsi) -> {
            var grade = new Grade(name);
            DerivationResult result = derive(ladder("Pine", grade, 30, 2000));

            assertThat(limit(result, grade, MOR).valuePsi()).isCloseTo(linePsi, within(1e-9));
            assertThat(result.designValue(grade, Wood.S2X8, Service.DRY)
                            .orElseThrow()
                            .fcPsi())
                    .isNull();
            assertThat(check(result, "compression_index").message()).contains(name);
        });
    }

    @Test
    void withACompressionIndexItGetsAnFc() {
        DerivationResult result = derive(List.of(), new GradeDefinition(CONSTRUCTION, null, 24.5));

        assertThat(limit(result, CONSTRUCTION, UCS).valuePsi())
                .isCloseTo(limit(result, NO_2, UCS).valuePsi() / 2, within(1e-9));
    }

    @Test
    void anyOtherGradeMustBringBothIndices() {
        assertThatThrownBy(() -> new GradeDefinition(new Grade("Mill run"), 30.0, null))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void theRulesOfTheFirstReleaseStillGiveItsValues() {
        List<Specimen> pieces = all(ANCHORS, ladder("Pine", NO_3, 30, 900), ladder("Pine", CONSTRUCTION, 30, 2000));
        DerivationResult then = Derivation.of(pieces, DerivationSettings.DEFAULTS, Rules.ofRelease("0.1.0"))
                .result();

        assertThat(limit(then, STUD, MOR).valuePsi()).isCloseTo(1300, within(1e-9));
        assertThat(limit(then, STUD, UCS).valuePsi())
                .isCloseTo(limit(then, NO_2, UCS).valuePsi() * 30 / 49, within(1e-9));
        assertThat(limit(then, CONSTRUCTION, MOR).valuePsi()).isEqualTo(2000);
        assertThat(Rules.ofRelease("0.10.0")
                        .nextChange()
                        .filter(change -> change.since().equals("0.2.0")))
                .isEmpty();
    }

    /** Eq 4 gives 1.55 - 0.32 × 7.2 + 0.022 × 7.2² = 0.38648, and Eq 6 gives 2.40 - 0.70 × 5.4 + 0.065 × 5.4² = 0.5154. */
    @Test
    void compressionIsEstimatedByTheCurvesUpToAndIncludingTheirEnds() {
        List<Specimen> beams = ladder("Pine", SS, 30, 7200);
        List<Specimen> ties = Wood.changed(
                beams, piece -> piece.test(TestMode.TENSION).morPsi(null).utsPsi(5400.0));

        assertThat(limit(Derivation.derive(beams, DerivationSettings.DEFAULTS), SS, UCS)
                        .valuePsi())
                .isCloseTo(7200 * 0.38648, within(1e-6));
        assertThat(limit(Derivation.derive(ties, DerivationSettings.DEFAULTS), SS, UCS)
                        .valuePsi())
                .isCloseTo(5400 * 0.5154, within(1e-6));
    }

    @Test
    void aStandardGradeIsHeldToTheModelsRangeOnlyWhenItsIndexIsChanged() {
        assertThat(check(derive(List.of()), "grade_extrapolation").blocks()).isFalse();
        assertThat(check(derive(List.of(), new GradeDefinition(NO_3, 20.0, 20.0)), "grade_extrapolation")
                        .blocks())
                .isTrue();
    }

    @Test
    void aCellThatOnlyEqualsTheToleranceLimitDoesNotControlIt() {
        List<Specimen> alike = Wood.changed(ladder("Pine", SS, 30, 4000), piece -> piece.morPsi(4000.0));
        DerivationResult result = Derivation.derive(alike, DerivationSettings.DEFAULTS);

        assertThat(limit(result, SS, MOR).basis()).isEqualTo(Basis.TESTED);
        assertThat(result.cellChecks()).extracting(CellCheck::controls).containsOnly(false);
    }
}
