package org.gradewatch.monitoring.programs.recomputation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.Recomputation;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.RuleChange;
import org.junit.jupiter.api.Test;

/** A stored result is made here as 0.1.0 made it: with flat pieces taken for edgewise ones. */
class RecomputationTest {
    private static final Baseline BASELINE =
            Baseline.of(pieces("b", 4000, Orientation.EDGE), ComparisonSettings.defaults());
    private static final Diagnostic ONE_MILL = Diagnostic.failed("mills_represented", "14.2", "One mill.");

    @Test
    void aLossThatFlatPiecesHidIsPutDownToTheirRule() {
        Recomputation today = JudgementDifferences.of(
                found("no_shift_found", weakAnd(Orientation.EDGE), List.of()),
                true,
                found("action_level_reached", weakAnd(Orientation.FLAT), List.of()),
                "0.2.0");

        assertThat(today.differences())
                .anyMatch(text ->
                        text.contains("80 pieces against 40, not low") && text.contains("40 pieces against 40, low"));
        assertThat(today.ruleChanges()).extracting(RuleChange::name).containsExactly("flat_pieces_left_out");
    }

    @Test
    void aCheckThatOnlyInformedInTheFirstReleaseIsADifferenceThereAlone() {
        var found = found("action_level_reached", pieces("w", 3000, Orientation.EDGE), List.of(ONE_MILL));

        assertThat(JudgementDifferences.of(found, true, found, "0.2.0").ruleChanges())
                .extracting(RuleChange::name)
                .containsExactly("mills_and_regions_required");
        assertThat(JudgementDifferences.of(found, false, found, "0.2.0").same()).isTrue();
    }

    @Test
    void aWaivedCountThatWouldNowPassIsPutDownToTheGroupsCount() {
        List<Specimen> sample = pieces("n", 4001, Orientation.EDGE);
        var then = found(
                "found_inconclusive",
                sample,
                List.of(Diagnostic.failed("enough_pieces", "X11.2.3", "240 of 360.")
                        .waived()));
        var now = found("no_shift_found", sample, List.of(Diagnostic.passed("enough_pieces", "X11.2.3", "Enough.")));

        assertThat(JudgementDifferences.of(then, true, now, "0.2.0").ruleChanges())
                .extracting(RuleChange::name)
                .containsExactly("pieces_counted_over_group");
    }

    private static JudgementDifferences.Found found(String outcome, List<Specimen> sample, List<Diagnostic> checks) {
        return new JudgementDifferences.Found(
                outcome, List.of(CellResult.of(BASELINE.compare(sample), List.of())), checks);
    }

    private static List<Specimen> weakAnd(Orientation ofStrongPieces) {
        return Stream.concat(pieces("w", 3000, Orientation.EDGE).stream(), pieces("s", 6000, ofStrongPieces).stream())
                .toList();
    }

    private static List<Specimen> pieces(String prefix, double weakestPsi, Orientation orientation) {
        return IntStream.range(0, 40)
                .mapToObj(place -> Specimen.builder(prefix + place)
                        .species("Simulated pine")
                        .grade(Grade.NO_2)
                        .size(new NominalSize(2, 4))
                        .orientation(orientation)
                        .moisturePct(15.0)
                        .morPsi(weakestPsi + 50 * place)
                        .build())
                .toList();
    }
}
