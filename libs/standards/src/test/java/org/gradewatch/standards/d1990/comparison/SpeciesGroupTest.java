package org.gradewatch.standards.d1990.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d1990.comparison.Findings.advice;
import static org.gradewatch.standards.d1990.comparison.Findings.check;
import static org.gradewatch.standards.d1990.comparison.Pieces.both;
import static org.gradewatch.standards.d1990.comparison.Pieces.changed;
import static org.gradewatch.standards.d1990.comparison.Pieces.proofLoaded;
import static org.gradewatch.standards.specimens.Property.MOR;
import static org.gradewatch.standards.working.Outcome.FAILED;
import static org.gradewatch.standards.working.Outcome.NOT_RUN;
import static org.gradewatch.standards.working.Outcome.PASSED;

import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;

/** Pine controls the group's values, and Fir is 3,000 psi stronger. */
class SpeciesGroupTest {
    private final List<Specimen> study = both(pine(240, 0), fir(120, 3000));
    private final Baseline baseline = Baseline.of(study, ComparisonSettings.defaults());

    @Test
    void aProperSampleOfTheGroupCountsInFullAndFailsNothing() {
        Comparison comparison = baseline.compare(both(pine(240, 5), fir(120, 3005)));

        assertThat(comparison.result(MOR).orElseThrow().nNew()).isEqualTo(240);
        assertThat(comparison.piecesInGroup(MOR)).isEqualTo(360);
        assertThat(baseline.piecesInGroup(MOR)).isEqualTo(360);
        assertThat(comparison.allClear()).isTrue();
    }

    @Test
    void aSpeciesThatFallsBelowTheControllingOneFailsWithAdvice() {
        Comparison comparison = baseline.compare(both(pine(240, 5), fir(120, -1000)));

        assertThat(comparison.lowProperties()).isEmpty();
        assertThat(check(comparison, "other_species").outcome()).isEqualTo(FAILED);
        assertThat(check(comparison, "other_species").message()).contains("MOR of Fir", "MOE of Fir");
        assertThat(advice(comparison.result(MOR).orElseThrow(), AdviceKind.OTHER_SPECIES)
                        .warns())
                .isTrue();
    }

    @Test
    void aSpeciesMayWeakenWhileItStaysAboveTheControllingOne() {
        assertThat(otherSpecies(baseline, both(pine(240, 5), fir(120, 500)))).isEqualTo(PASSED);
    }

    @Test
    void aSampleOfTheOtherSpeciesAloneIsStillTested() {
        assertThat(otherSpecies(baseline, fir(120, -1000))).isEqualTo(FAILED);
    }

    @Test
    void aSpeciesThatWasNotSampledIsNotCalledFine() {
        assertThat(otherSpecies(baseline, pine(360, 5))).isEqualTo(NOT_RUN);
    }

    @Test
    void namingTheStrongSpeciesDoesNotHoldTheWeakOneToIt() {
        Baseline ofFir = Baseline.of(study, ComparisonSettings.defaults().withSpecies(List.of("Fir")));

        assertThat(otherSpecies(ofFir, both(pine(240, 5), fir(120, 3005)))).isEqualTo(PASSED);
        assertThat(otherSpecies(ofFir, both(pine(240, -1000), fir(120, 3005)))).isEqualTo(FAILED);
    }

    @Test
    void survivorsOfAnotherSpeciesAreTiedAndItsLevelIsChecked() {
        Comparison loadedLow = baseline.compare(both(pine(240, 5), proofLoaded(fir(120, 3005), 3100)));

        assertThat(check(loadedLow, "other_species").outcome()).isEqualTo(PASSED);
        assertThat(check(loadedLow, "proof_level").outcome()).isEqualTo(FAILED);
        assertThat(check(loadedLow, "proof_level").message()).contains("MOR of Fir");
    }

    @Test
    void aSpeciesOutsideTheGroupIsLeftOutOfTheCount() {
        Comparison comparison =
                baseline.compare(both(pine(240, 5), changed(fir(120, 3005), piece -> piece.species("Oak"))));

        assertThat(comparison.piecesInGroup(MOR)).isEqualTo(240);
        assertThat(comparison.diagnostics())
                .filteredOn(Diagnostic::blocks)
                .extracting(Diagnostic::name)
                .containsExactly("sample_size", "pieces_left_out");
    }

    @Test
    void aCountMetByTheOtherSpeciesIsFlagged() {
        assertThat(check(baseline.compare(both(pine(20, 5), fir(340, 3005))), "species_represented")
                        .outcome())
                .isEqualTo(FAILED);
    }

    @Test
    void theOtherSpeciesNeedsItsMoistureReadingsToo() {
        List<Specimen> unread = changed(fir(120, 3005), piece -> piece.moisturePct(null));

        assertThat(baseline.compare(both(pine(240, 5), unread)).newMakeUp().missingMoisture())
                .isEqualTo(120);
    }

    private static Outcome otherSpecies(Baseline baseline, List<Specimen> sample) {
        return check(baseline.compare(sample), "other_species").outcome();
    }

    private static List<Specimen> pine(int count, double offset) {
        return Pieces.of(count, place -> 3000 + 3600.0 * place / count + offset);
    }

    private static List<Specimen> fir(int count, double offset) {
        return changed(pine(count, offset), piece -> piece.species("Fir"));
    }
}
