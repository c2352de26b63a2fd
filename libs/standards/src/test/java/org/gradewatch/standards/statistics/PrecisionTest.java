package org.gradewatch.standards.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecisionTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3",
        "1234567.890126, 1234567.89013",
        "-0.00123456789012, -0.00123456789012",
        "123456789012.4, 123456789012",
        "1234567890126, 1234567890130",
        "1.234567890126e-12, 1.23456789013e-12",
        "-0.0, 0.0",
        "Infinity, Infinity"
    })
    void keepsTwelveDigitsAtAnySize(double value, Double cleaned) {
        assertThat(Double.valueOf(Precision.clean(value))).isEqualTo(cleaned);
    }
}
