package org.gradewatch.standards.d1990.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundnessTest {

    @ParameterizedTest
    @CsvSource({
        "360, 0, 0, 0, ''",
        "359, 0, 0, 0, enough_pieces",
        "0, 0, 0, 0, properties_tested enough_pieces",
        "360, 1, 0, 0, moisture_recorded",
        "360, 0, 1, 0, temperature_in_range",
        "360, 0, 0, 1, rejections_resolved"
    })
    void eachFlawFailsItsOwnCheck(int pieces, int noMoisture, int cold, int rejected, String failed) {
        var counts = List.of(new Soundness.Count(Story.CELL, Property.MOR, pieces, 360));
        List<String> names = Soundness.check(counts, noMoisture, cold, rejected).stream()
                .filter(Diagnostic::blocks)
                .map(Diagnostic::name)
                .toList();
        assertThat(String.join(" ", names)).isEqualTo(failed);
    }

    @ParameterizedTest
    @CsvSource({", 1000, 360", ", 120, 120", "500, 120, 500", "60, 1000, 60"})
    void theLeastCountIsTheProgramsOrElse360OrTheBaselines(Integer chosen, int baseline, int least) {
        assertThat(Soundness.leastPieces(chosen, baseline)).isEqualTo(least);
    }

    @Test
    void onlyTheCheckOfSeparateSamplesTellsOfRepeatedPieces() {
        Diagnostic other = Diagnostic.failed("other_species", "14.2.3", "Another species is low.");
        Diagnostic repeated = Diagnostic.failed("separate_samples", "14.2", "The pieces are the baseline's.");

        assertThat(Soundness.repeatedPieces(List.of(other, repeated))).contains(repeated);
        assertThat(Soundness.repeatedPieces(List.of(other))).isEmpty();
    }

    @Test
    void aCheckThatFailsInOneCellFailsTheWholeAndNamesThatCell() {
        var select = new GradeSize(Grade.SS, Story.CELL.size());

        List<Diagnostic> checks = Soundness.ofComparisons(Map.of(
                Story.CELL,
                List.of(
                        Diagnostic.passed("mills_represented", "14.2", "Enough."),
                        Diagnostic.notRun("same_test_method", "14.2", "No span.")),
                select,
                List.of(Diagnostic.failed("mills_represented", "14.2", "One mill."))));

        assertThat(checks)
                .containsExactlyInAnyOrder(
                        Diagnostic.failed("mills_represented", "14.2", "SS 2x4: One mill."),
                        Diagnostic.notRun("same_test_method", "14.2", "No.2 2x4: No span."));
    }
}
