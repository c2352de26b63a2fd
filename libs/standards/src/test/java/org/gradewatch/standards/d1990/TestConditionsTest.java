package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d1990.Wood.all;
import static org.gradewatch.standards.d1990.Wood.changed;
import static org.gradewatch.standards.d1990.Wood.check;
import static org.gradewatch.standards.d1990.Wood.ladder;
import static org.gradewatch.standards.d1990.Wood.piece;
import static org.gradewatch.standards.specimens.Grade.NO_2;
import static org.gradewatch.standards.specimens.Grade.SS;

import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated 2x8 pieces, 7.25 in. deep. */
class TestConditionsTest {
    private static final List<Specimen> PIECES = ladder("Pine", NO_2, 30, 2000);

    private static DerivationResult derive(List<Specimen> pieces) {
        return Derivation.derive(pieces, DerivationSettings.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource({"43, FAILED", "43.5, PASSED", "217.5, PASSED", "218, FAILED"})
    void aBendingSpanMustBeFrom6To30Depths(double spanIn, Outcome outcome) {
        var odd = piece("Odd")
                .morPsi(3000.0)
                .moePsi(1e6)
                .widthIn(7.2)
                .spanIn(spanIn)
                .build();
        Diagnostic found = check(derive(all(PIECES, List.of(odd))), "span_range");

        assertThat(found.outcome()).isEqualTo(outcome);
        assertThat(found.message().endsWith("1 piece (Odd).")).isEqualTo(found.blocks());
    }

    @Test
    void aGaugeLengthInTensionIsNoBendingSpan() {
        var pulled = piece("T").utsPsi(3000.0).moePsi(1e6).spanIn(300.0).build();

        assertThat(check(derive(List.of(pulled)), "span_range").outcome()).isEqualTo(Outcome.NOT_RUN);
    }

    @ParameterizedTest
    @CsvSource({"9.9, FAILED", "10, PASSED", "20, PASSED", "20.1, FAILED", "60, FAILED"})
    void eachCellsMedianMoistureMustBeWithin5Points(double moisturePct, Outcome outcome) {
        List<Specimen> other = changed(ladder("Pine", SS, 5, 4000), one -> one.moisturePct(moisturePct));

        assertThat(check(derive(all(PIECES, other)), "moisture_distance").outcome())
                .isEqualTo(outcome);
    }

    @Test
    void requiredChecksThatCouldNotRunAreNamedEvenIfOnePieceHasATemperature() {
        var measured = piece("Warm").morPsi(3000.0).temperatureF(73.0).build();

        assertThat(unrun(changed(PIECES, one -> one.region(null))))
                .containsExactly("temperature", "regions", "grade_quality");
        assertThat(unrun(all(PIECES, List.of(measured)))).containsExactly("temperature_recorded", "grade_quality");
        assertThat(unrun(changed(PIECES, one -> one.temperatureF(73.0).strengthRatioPct(45.0))))
                .isEmpty();
    }

    private static List<String> unrun(List<Specimen> pieces) {
        return UnrunCheck.among(derive(pieces).diagnostics(), List.of()).stream()
                .map(each -> each.check().name())
                .toList();
    }
}
