package org.gradewatch.standards.specimens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NominalSizeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2x4x8              | 2x4
            2" x 10" x 16'     | 2x10
            2X6-12 ft          | 2x6
            2x4x92-5/8         | 2x4
            1.5 x 3.5 x 96 in  | 2x4
            38x89x2440         | 2x4
            38 x 140 x 3.6 m   | 2x6
            45x145             | 45x145
            45 × 95 mm         | 45x95
            38x145             | 38x145
            47mm x 200mm x 4.8m | 47x200
            """)
    void readsSizesAsTypedAndAsItWritesThem(String typed, String written) {
        assertThat(NominalSize.parse(typed)).hasToString(written).isEqualTo(NominalSize.parse(written));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2x7", "6x6", "5.5x5.5", "8x2x4", "22x100", "145x45", "140x140", "45x600", "2x4x8x3", "2x4x"})
    void refusesWhatIsNoDimensionLumber(String typed) {
        assertThatThrownBy(() -> NominalSize.parse(typed)).hasMessageContaining("not a size");
    }

    @Test
    void aMetricSectionKeepsItsOwnDimensions() {
        NominalSize size = NominalSize.parse("45x145");

        assertThat(size.dressedThicknessIn()).isCloseTo(1.7717, within(1e-4));
        assertThat(size.dressedWidthIn()).isCloseTo(5.7087, within(1e-4));
        assertThat(Stream.of("45x145", "63x150", "100x200").map(NominalSize::parse))
                .map(NominalSize::nominalThicknessIn)
                .containsExactly(2, 3, 4);
        assertThat(Stream.of("3x4", "45x145", "2x8", "2x4")
                        .map(NominalSize::parse)
                        .sorted())
                .map(NominalSize::toString)
                .containsExactly("2x4", "2x8", "45x145", "3x4");
    }

    @Test
    void aDressedSizeHasOneName() {
        assertThatThrownBy(() -> new NominalSize(38, 89)).hasMessageContaining("not a size");
    }
}
