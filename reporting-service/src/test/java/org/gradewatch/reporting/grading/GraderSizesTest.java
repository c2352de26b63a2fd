package org.gradewatch.reporting.grading;

import static org.assertj.core.api.Assertions.assertThat;

import org.gradewatch.reports.templates.StressUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraderSizesTest {
    @ParameterizedTest
    @CsvSource({"2.125, 2\u00a01/8", "0.75, 3/4", "7.3125, 7\u00a05/16", "6, 6", "0, 0", "2.67, 2.67"})
    void sixteenthsBecomeFractionsAndOtherSizesStayDecimal(double inches, String written) {
        assertThat(new GraderSizes(StressUnit.PSI).figure(inches)).isEqualTo(written);
    }

    @Test
    void aMetricReaderGetsMillimetres() {
        assertThat(new GraderSizes(StressUnit.MPA).withUnit(3.5)).isEqualTo("88.9 mm");
    }
}
