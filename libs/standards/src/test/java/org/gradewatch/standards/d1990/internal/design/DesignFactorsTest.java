package org.gradewatch.standards.d1990.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.specimens.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The thresholds of D1990 Section 12, on each and one step above it. */
class DesignFactorsTest {
    /** Table 1. */
    @ParameterizedTest
    @CsvSource({"FB,1150,1", "FB,1200,0.85", "FC,750,1", "FC,775,0.8"})
    void wetServiceLowersOnlyAValueAboveItsThreshold(AllowableProperty property, double dryPsi, double factor) {
        assertThat(DesignFactors.wetFactor(property, dryPsi)).isEqualTo(factor);
    }

    /** 12.2, with the exponent of Eq 2. */
    @Test
    void onlyAPieceWiderThanElevenAndAHalfInchesLosesATenth() {
        double atWidest = Math.pow(7.25 / 11.5, 0.29);

        assertThat(DesignFactors.widthFactor(Property.MOR, 11.5)).isCloseTo(atWidest, within(1e-12));
        assertThat(DesignFactors.widthFactor(Property.MOR, 11.6)).isCloseTo(0.9 * atWidest, within(1e-12));
    }
}
