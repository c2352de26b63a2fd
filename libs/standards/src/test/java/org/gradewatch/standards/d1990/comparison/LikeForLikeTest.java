package org.gradewatch.standards.d1990.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gradewatch.standards.d1990.comparison.Findings.check;
import static org.gradewatch.standards.d1990.comparison.Pieces.both;
import static org.gradewatch.standards.d1990.comparison.Pieces.changed;
import static org.gradewatch.standards.d1990.comparison.Pieces.ladder;
import static org.gradewatch.standards.working.Outcome.FAILED;
import static org.gradewatch.standards.working.Outcome.NOT_RUN;
import static org.gradewatch.standards.working.Outcome.PASSED;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples that differ from their baseline in ways that could hide a loss. */
class LikeForLikeTest {
    private static final ComparisonSettings DEFAULTS = ComparisonSettings.defaults();

    @Test
    void piecesTestedFlatAreLeftOutAndCountedOnBothSides() {
        List<Specimen> flat = changed(ladder(4000), piece -> piece.orientation(Orientation.FLAT));
        List<Specimen> sample = both(ladder(-305), flat.subList(0, 90));
        Baseline baseline = Baseline.of(both(ladder(0), flat.subList(0, 40)), DEFAULTS);
        Baseline onEdge = Baseline.of(ladder(0), DEFAULTS);

        Comparison comparison = baseline.compare(sample);

        assertThat(comparison.results()).isEqualTo(onEdge.compare(ladder(-305)).results());
        assertThat(baseline.earlyWarnings(sample, 450)).isEqualTo(onEdge.earlyWarnings(ladder(-305), 450));
        assertThat(List.of(comparison.baselineMakeUp(), comparison.newMakeUp()))
                .extracting(MakeUp::pieces, MakeUp::testedFlat, MakeUp::otherCells)
                .containsExactly(tuple(360, 40, 0), tuple(360, 90, 0));
        assertThat(check(comparison, "pieces_left_out").message()).contains("90 tested flat", "tested flat: 40");
        assertThatThrownBy(() -> Baseline.of(flat, DEFAULTS)).hasMessageContaining("tested on edge");
    }

    /** The baseline's span is 144 in., so a fifth is 28.8. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            THIRD_POINT,  THIRD_POINT,  144,   ,   PASSED
            ,             THIRD_POINT,  172.8, ,   PASSED
            THIRD_POINT,  ,             115.2, ,   PASSED
            CENTER_POINT, CENTER_POINT, 144,   ,   PASSED
            THIRD_POINT,  FOUR_POINT,   144,   48, PASSED
            THIRD_POINT,  FOUR_POINT,   144,   24, FAILED
            THIRD_POINT,  CENTER_POINT, 144,   ,   FAILED
            ,             CENTER_POINT, 144,   ,   FAILED
            CENTER_POINT, ,             144,   ,   FAILED
            THIRD_POINT,  THIRD_POINT,  173,   ,   FAILED
            THIRD_POINT,  THIRD_POINT,  115,   ,   FAILED
            THIRD_POINT,  THIRD_POINT,  ,      ,   NOT_RUN
            THIRD_POINT,  UNIFORM,      ,      ,   FAILED
            """)
    void theLoadingMustBeTheSameAndTheSpanWithinAFifth(
            Loading before, Loading now, Double spanIn, Double loadSpanIn, Outcome expected) {
        assertThat(outcome(
                        "same_test_method",
                        piece -> piece.loading(before),
                        piece -> piece.loading(now).spanIn(spanIn).loadSpanIn(loadSpanIn)))
                .isEqualTo(expected);
    }

    @Test
    void partOfASampleInAnotherMethodFailsAndSoDoesAnotherMix() {
        UnaryOperator<SpecimenBuilder> centre = piece -> piece.loading(Loading.CENTER_POINT);
        Baseline mixed = Baseline.of(first(180, ladder(0), centre), DEFAULTS);
        Baseline plain = Baseline.of(ladder(0), DEFAULTS);

        assertThat(List.of(
                        plain.compare(first(10, ladder(5), centre)),
                        plain.compare(first(10, ladder(5), piece -> piece.spanIn(72.0))),
                        mixed.compare(first(360, ladder(5), centre)),
                        mixed.compare(first(170, ladder(5), centre))))
                .extracting(comparison -> check(comparison, "same_test_method").outcome())
                .containsExactly(FAILED, FAILED, FAILED, PASSED);
    }

    /** No.2 is assigned 45. */
    @ParameterizedTest
    @CsvSource({
        "45, 52, PASSED",
        "45, 52.1, FAILED",
        "40, 52, PASSED",
        "60, 67, PASSED",
        "60, 67.1, FAILED",
        ", 52.1, FAILED",
        "45, , NOT_RUN"
    })
    void gradeQualityFailsMoreThanSevenAboveBothTheAssignedAndTheBaselines(
            Double before, Double now, Outcome expected) {
        assertThat(outcome(
                        "sample_grade_quality",
                        piece -> piece.strengthRatioPct(before),
                        piece -> piece.strengthRatioPct(now)))
                .isEqualTo(expected);
    }

    @Test
    void halfTheBaselinesMillsAreNeededAndNamingNoneDoesNotAvoidThat() {
        Baseline baseline = Baseline.of(ladder(0), DEFAULTS);

        assertThat(List.of(fromMills(5), fromMills(4), changed(ladder(5), piece -> piece.mill(null))))
                .extracting(sample ->
                        check(baseline.compare(sample), "mills_represented").outcome())
                .containsExactly(PASSED, FAILED, FAILED);
        assertThat(outcome("regions_represented", piece -> piece, piece -> piece.region(null)))
                .isEqualTo(FAILED);
        assertThat(outcome("mills_represented", piece -> piece.mill(null), piece -> piece.mill("M1")))
                .isEqualTo(NOT_RUN);
    }

    @Test
    void halfOfTheBaselinesOwnPiecesFailTheCheckOfSeparateSamples() {
        Baseline baseline = Baseline.of(ladder(0), DEFAULTS);

        assertThat(IntStream.of(180, 179))
                .map(own -> baseline.compare(
                        both(ladder(0).subList(0, own), ladder(5).subList(own, 360))))
                .map(comparison ->
                        Soundness.repeatedPieces(comparison.diagnostics()).isPresent())
                .containsExactly(true, false);
    }

    /** 144 of 360 is 40 %, ten points from the baseline's half. */
    @Test
    void aLoadingsShareMayMoveTenPointsAndNoMore() {
        UnaryOperator<SpecimenBuilder> centre = piece -> piece.loading(Loading.CENTER_POINT);
        Baseline mixed = Baseline.of(first(180, ladder(0), centre), DEFAULTS);

        assertThat(check(mixed.compare(first(144, ladder(5), centre)), "same_test_method")
                        .outcome())
                .isEqualTo(PASSED);
        assertThat(check(mixed.compare(first(143, ladder(5), centre)), "same_test_method")
                        .message())
                .contains("centre-point (39.7 %) and third-point (60.3 %) in the sample", "is taken as third-point");
    }

    /** A 2x8 is 7.25 in. deep. */
    @Test
    void spansAreStatedInDepthsAndThoseOfPiecesPulledApartDoNotCount() {
        Baseline baseline = Baseline.of(ladder(0), DEFAULTS);
        List<Specimen> pulled = first(
                10,
                ladder(5),
                piece ->
                        piece.test(TestMode.TENSION).morPsi(null).utsPsi(3000.0).spanIn(72.0));

        assertThat(check(baseline.compare(changed(ladder(5), piece -> piece.spanIn(72.0))), "same_test_method")
                        .message())
                .contains("9.9 depths in the sample and 19.9 in the baseline");
        assertThat(check(baseline.compare(pulled), "same_test_method").outcome())
                .isEqualTo(PASSED);
    }

    @Test
    void thePropertyWithTheLeastShareOfItsBaselinesMillsDecides() {
        Baseline baseline = Baseline.of(brokenAtTwoMills(ladder(0)), DEFAULTS);

        assertThat(check(baseline.compare(brokenAtTwoMills(fromMills(4))), "mills_represented")
                        .message())
                .contains("4 in the sample, 10 in the baseline", "with MOE need");
    }

    private static List<Specimen> brokenAtTwoMills(List<Specimen> pieces) {
        return pieces.stream()
                .map(piece -> List.of("M0", "M1").contains(piece.mill())
                        ? piece
                        : piece.toBuilder().morPsi(null).build())
                .toList();
    }

    @Test
    void millsThatGaveOnlyAnMoeDoNotCoverTheStrength() {
        List<Specimen> sample = both(fromMills(1), changed(ladder(7), piece -> piece.morPsi(null)));

        assertThat(check(Baseline.of(ladder(0), DEFAULTS).compare(sample), "mills_represented")
                        .message())
                .contains("1 in the sample, 10 in the baseline", "with MOR need");
    }

    private static List<Specimen> fromMills(int mills) {
        List<Specimen> pieces = ladder(5);
        return IntStream.range(0, pieces.size())
                .mapToObj(place ->
                        pieces.get(place).toBuilder().mill("M" + place % mills).build())
                .toList();
    }

    private static List<Specimen> first(int count, List<Specimen> pieces, UnaryOperator<SpecimenBuilder> change) {
        return both(changed(pieces.subList(0, count), change), pieces.subList(count, pieces.size()));
    }

    private static Outcome outcome(
            String name, UnaryOperator<SpecimenBuilder> baseline, UnaryOperator<SpecimenBuilder> sample) {
        return check(Baseline.of(changed(ladder(0), baseline), DEFAULTS).compare(changed(ladder(5), sample)), name)
                .outcome();
    }
}
