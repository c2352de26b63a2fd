package org.gradewatch.standards.d245;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import org.gradewatch.standards.specimens.KnotPosition;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.InvalidInputException;
import org.junit.jupiter.api.Test;

class FailureRatioTest {
    private static SpecimenBuilder piece(TestMode test) {
        return Specimen.builder("1").size(new NominalSize(2, 4)).test(test);
    }

    private static SpecimenBuilder knotted(TestMode test, KnotPosition position, double sizeIn) {
        return piece(test).knotPosition(position).knotSizeIn(sizeIn);
    }

    private static void assertRatio(SpecimenBuilder piece, double printedPct) {
        assertThat(FailureRatio.of(piece.build()).orElseThrow().strengthRatioPct())
                .isCloseTo(printedPct, within(0.5));
    }

    private static void assertRefused(SpecimenBuilder piece, String field) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> FailureRatio.of(piece.build()))
                .extracting(InvalidInputException::field)
                .isEqualTo(field);
    }

    @Test
    void aClearFailureHasNoRatio() {
        assertThat(FailureRatio.of(piece(TestMode.BENDING).build())).isEmpty();
    }

    @Test
    void eachKnotFollowsItsTableOnTheDressedFace() {
        assertRatio(knotted(TestMode.BENDING, KnotPosition.NARROW, 0.5), 76);
        assertRatio(knotted(TestMode.BENDING, KnotPosition.CENTERLINE, 1), 75);
        assertRatio(knotted(TestMode.TENSION, KnotPosition.EDGE, 1), 57);
        assertRatio(knotted(TestMode.COMPRESSION, KnotPosition.EDGE, 1), 75);
    }

    @Test
    void aMeasuredFaceOrAReportedRatioComesFirst() {
        assertRatio(knotted(TestMode.BENDING, KnotPosition.CENTERLINE, 1).widthIn(4.0), 78);
        assertRatio(knotted(TestMode.BENDING, KnotPosition.CENTERLINE, 1).strengthRatioPct(50.0), 50);
    }

    @Test
    void aCombinationTakesTheSmallerOfItsTwoRatios() {
        assertRatio(knotted(TestMode.BENDING, KnotPosition.COMBINATION, 1.5).edgeKnotSizeIn(0.5), 62);
        assertRatio(knotted(TestMode.BENDING, KnotPosition.COMBINATION, 1.5).edgeKnotSizeIn(1.0), 49);
    }

    @Test
    void slopesAreInterpolatedAndASteepOneIsKept() {
        assertRatio(piece(TestMode.BENDING).slopeOfGrain(11.0), 65);
        assertRatio(piece(TestMode.COMPRESSION).slopeOfGrain(11.0), 78);
        assertRatio(piece(TestMode.BENDING).slopeOfGrain(4.0), 27); // D3957 5.5.1.2
        assertRatio(piece(TestMode.BENDING).slopeOfGrain(30.0), 100);
    }

    @Test
    void theWorseOfKnotAndSlopeGoverns() {
        assertRatio(knotted(TestMode.BENDING, KnotPosition.CENTERLINE, 1).slopeOfGrain(8.0), 53);
        assertRatio(knotted(TestMode.BENDING, KnotPosition.CENTERLINE, 1).slopeOfGrain(18.0), 75);
    }

    @Test
    void aPieceThatNamesNoTestIsInCompressionOnlyIfItHasThatStrength() {
        SpecimenBuilder piece = Specimen.builder("1")
                .size(new NominalSize(2, 4))
                .knotPosition(KnotPosition.EDGE)
                .knotSizeIn(1.0);

        assertRatio(piece, 57);
        assertRatio(piece.ucsPsi(3000.0), 75);
    }

    @Test
    void aHalfDescribedOrImpossibleKnotNamesItsField() {
        assertRefused(piece(TestMode.BENDING).knotSizeIn(1.0), "knot_position");
        assertRefused(piece(TestMode.BENDING).knotPosition(KnotPosition.EDGE), "knot_size_in");
        assertRefused(knotted(TestMode.BENDING, KnotPosition.NARROW, 2), "knot_size_in");
        assertRefused(knotted(TestMode.BENDING, KnotPosition.COMBINATION, 2), "edge_knot_size_in");
        assertRefused(knotted(TestMode.BENDING, KnotPosition.COMBINATION, 2).edgeKnotSizeIn(1.75), "edge_knot_size_in");
    }
}
