package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.Wood.piece;
import static org.gradewatch.standards.specimens.Grade.NO_2;
import static org.gradewatch.standards.specimens.Grade.SS;
import static org.gradewatch.standards.specimens.Grade.STUD;
import static org.gradewatch.standards.specimens.Property.MOR;
import static org.gradewatch.standards.specimens.Property.UCS;
import static org.gradewatch.standards.specimens.Property.UTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gradewatch.standards.d1990.internal.design.DesignFactors;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The grade model against Table 4A of the NDS Supplement. Its values are dry, for a 2x12 at 240 in., and for Stud a 2x6
 * at 120 in. From each published No.2 row, the model must give the No.3 and Stud rows within one rounding step.
 */
class PublishedGradesTest {
    private static final NominalSize S2X12 = new NominalSize(2, 12);

    @ParameterizedTest(name = "{0} {5}")
    @CsvSource({
        "Douglas fir-larch, 900, 575, 1350, 1600000, No.3, 525, 325, 775, 1400000",
        "Douglas fir-larch, 900, 575, 1350, 1600000, Stud, 700, 450, 850, 1400000",
        "Hem-fir,           850, 525, 1300, 1300000, No.3, 500, 300, 725, 1200000",
        "Hem-fir,           850, 525, 1300, 1300000, Stud, 675, 400, 800, 1200000",
        "Spruce-pine-fir,   875, 450, 1150, 1400000, No.3, 500, 250, 650, 1200000",
        "Spruce-pine-fir,   875, 450, 1150, 1400000, Stud, 675, 350, 725, 1200000"
    })
    void thePublishedNo2GivesThePublishedLowerGrades(
            String species, int fb2, int ft2, int fc2, int e2, String name, int fb, int ft, int fc, int e) {
        List<Specimen> pieces = new ArrayList<>();
        for (Grade grade : List.of(NO_2, SS)) {
            double level = grade.equals(SS) ? 1.5 : 1;
            for (int i = 0; i < 28; i++) {
                pieces.add(piece("B" + pieces.size())
                        .grade(grade)
                        .morPsi(level * characteristic(MOR, fb2))
                        .moePsi(level * e2)
                        .build());
                pieces.add(piece("T" + pieces.size())
                        .grade(grade)
                        .utsPsi(level * characteristic(UTS, ft2))
                        .build());
                pieces.add(piece("C" + pieces.size())
                        .grade(grade)
                        .ucsPsi(level * characteristic(UCS, fc2))
                        .build());
            }
        }
        Grade grade = Grade.parse(name);

        DesignValue second = dry(pieces, NO_2, S2X12, 240);
        DesignValue lower = grade.equals(STUD) ? dry(pieces, STUD, Wood.S2X6, 120) : dry(pieces, grade, S2X12, 240);

        assertThat(Arrays.asList(second.fbPsi(), second.ftPsi(), second.fcPsi(), second.ePsi()))
                .as(species)
                .containsExactly(fb2, ft2, fc2, e2);
        assertThat(lower.fbPsi()).isCloseTo(fb, within(25));
        assertThat(lower.ftPsi()).isCloseTo(ft, within(25));
        assertThat(lower.fcPsi()).isCloseTo(fc, within(25));
        assertThat(lower.ePsi()).isCloseTo(e, within(100_000));
    }

    private static double characteristic(Property strength, int publishedPsi) {
        return publishedPsi
                * DesignFactors.divisor(strength)
                / DesignFactors.widthFactor(strength, S2X12.dressedWidthIn())
                / DesignFactors.lengthFactor(strength, 240);
    }

    private static DesignValue dry(List<Specimen> pieces, Grade grade, NominalSize size, double lengthIn) {
        var settings = DerivationSettings.builder()
                .sizes(List.of(size))
                .lengthIn(lengthIn)
                .build();
        return Derivation.derive(pieces, settings)
                .designValue(grade, size, Service.DRY)
                .orElseThrow();
    }
}
