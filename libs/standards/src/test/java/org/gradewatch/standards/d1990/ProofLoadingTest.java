package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d1990.Wood.all;
import static org.gradewatch.standards.d1990.Wood.changed;
import static org.gradewatch.standards.d1990.Wood.check;
import static org.gradewatch.standards.d1990.Wood.ladder;
import static org.gradewatch.standards.d1990.Wood.piece;
import static org.gradewatch.standards.specimens.Grade.NO_2;
import static org.gradewatch.standards.specimens.Grade.SS;
import static org.gradewatch.standards.specimens.Property.MOE;
import static org.gradewatch.standards.specimens.Property.MOR;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;

/** Of 360 simulated pieces, rank r has 1950 + 10 r psi. The tolerance limit is rank 15, and the upper 75 % limit rank 23. */
class ProofLoadingTest {
    private static final List<Specimen> BROKEN = ladder("Pine", NO_2, 360, 1960);

    private static List<Specimen> loadedTo(double proofPsi, List<Specimen> pieces) {
        return pieces.stream()
                .map(one -> Objects.requireNonNull(one.morPsi()) > proofPsi
                        ? one.toBuilder().morPsi(proofPsi).broke(false).build()
                        : one)
                .toList();
    }

    private static DerivationResult derive(List<Specimen> pieces) {
        return Derivation.derive(pieces, DerivationSettings.DEFAULTS);
    }

    @Test
    void survivorsAboveEveryRankUsedGiveTheValuesOfAFullTest() {
        DerivationResult result = derive(loadedTo(2185, BROKEN));

        assertThat(check(result, "proof_level").outcome()).isEqualTo(Outcome.PASSED);
        assertThat(result.characteristicValues()).isEqualTo(derive(BROKEN).characteristicValues());
        assertThat(result.cellChecks()).isEqualTo(derive(BROKEN).cellChecks());
    }

    @Test
    void aSurvivorAtTheRankOfACellCheckFails() {
        Diagnostic found = check(derive(loadedTo(2175, BROKEN)), "proof_level");

        assertThat(found.blocks()).isTrue();
        assertThat(found.message())
                .contains("338 pieces", "2x8 cell checks of No.2 MOR")
                .doesNotContain("tolerance limit");
    }

    @Test
    void oneSurvivorBelowTheLimitFailsThoughTheLimitItselfBroke() {
        var stoppedEarly = piece("Early").morPsi(500.0).broke(false).build();

        assertThat(check(derive(all(BROKEN, List.of(stoppedEarly))), "proof_level")
                        .message())
                .contains("the tolerance limit of No.2 MOR");
    }

    @Test
    void aSpeciesLoadedTooLowCannotPassUnseenThroughTheGrouping() {
        List<Specimen> fir = loadedTo(2000, ladder("Fir", NO_2, 360, 5000));
        DerivationResult result = derive(all(BROKEN, fir));

        assertThat(check(result, "proof_level").blocks()).isTrue();
        assertThat(result.speciesGroups().get(0).members())
                .extracting(SpeciesGroup.Member::valuePsi)
                .containsExactly(null, 2100.0);
    }

    @Test
    void aCellWithSurvivorsHasNoMeanOrSpreadButKeepsItsTailAndItsMoe() {
        Summary summary = Summary.of(loadedTo(3000, BROKEN), DerivationSettings.DEFAULTS);

        for (List<CellStatistics> cells : List.of(
                summary.statistics(),
                summary.adjustedStatistics(),
                derive(loadedTo(3000, BROKEN)).statistics())) {
            CellStatistics mor = cells.stream()
                    .filter(cell -> cell.property() == MOR)
                    .findFirst()
                    .orElseThrow();
            assertThat(List.of(mor.meanPsi(), mor.medianPsi(), mor.maximumPsi()))
                    .allMatch(figure -> figure.isNaN());
            assertThat(Arrays.asList(mor.standardDeviationPsi(), mor.meanLowerPsi(), mor.meanUpperPsi()))
                    .containsOnlyNulls();
            assertThat(mor.survivors()).isEqualTo(255);
            assertThat(mor.toleranceLimitPsi()).isEqualTo(2100);
            assertThat(cells)
                    .filteredOn(cell -> cell.property() == MOE)
                    .extracting(CellStatistics::meanPsi)
                    .containsExactly(1_877_500.0);
        }
    }

    @Test
    void aMedianBelowEverySurvivorIsGiven() {
        assertThat(derive(loadedTo(3765, BROKEN)).statistics().get(0).medianPsi())
                .isEqualTo(3755);
        assertThat(derive(loadedTo(3755, BROKEN)).statistics().get(0).medianPsi())
                .isNaN();
    }

    @Test
    void aSummaryLeavesOutATailThatRestsOnSurvivorsAndSaysSo() {
        Summary summary = Summary.of(loadedTo(2050, BROKEN), DerivationSettings.DEFAULTS);
        CellStatistics mor = summary.statistics().get(0);

        assertThat(Arrays.<Object>asList(mor.pointEstimatePsi(), mor.toleranceLimitPsi(), mor.percentileInterval()))
                .containsOnlyNulls();
        assertThat(summary.diagnostics())
                .filteredOn(Diagnostic::blocks)
                .extracting(Diagnostic::name)
                .containsExactly("proof_level");
    }

    @Test
    void survivorsGiveNoMeanToNormalizeMoistureBy() {
        List<Specimen> select = changed(ladder("Pine", SS, 60, 5000), one -> one.size(Wood.S2X4));
        var settings = DerivationSettings.builder().normalizeMoisture(true).build();

        assertThat(check(Derivation.derive(select, settings), "moisture_normalization")
                        .blocks())
                .isFalse();
        assertThat(check(Derivation.derive(loadedTo(5400, select), settings), "moisture_normalization")
                        .blocks())
                .isTrue();
    }

    @Test
    void aDistributionMarksItsSurvivorsFromTheLowestOn() {
        CellDistribution mor = Derivation.of(loadedTo(3000, BROKEN), DerivationSettings.DEFAULTS)
                .distributions()
                .get(0);

        assertThat(mor.points())
                .filteredOn(point -> point.survived() != null)
                .first()
                .isEqualTo(new CellDistribution.Point(3000, 106 / 361.0, true));
        assertThat(mor.histogram().get(mor.histogram().size() - 1))
                .isEqualTo(new CellDistribution.Bin(3000, 3100, 256, 255));
    }

    @Test
    void aSurvivorBelowTheLimitOfAllSpeciesFailsThoughItsSpeciesDoesNotControl() {
        var stoppedEarly =
                piece("Early").species("Fir").morPsi(500.0).broke(false).build();
        DerivationResult result = derive(all(BROKEN, ladder("Fir", NO_2, 360, 5000), List.of(stoppedEarly)));

        assertThat(result.speciesGroups().get(0).controllingSpecies()).containsExactly("Pine");
        assertThat(check(result, "proof_level").blocks()).isTrue();
    }

    @Test
    void aCellCheckMindsOnlyTheSurvivorsOfItsOwnSize() {
        List<Specimen> stronger = Wood.changed(ladder("Pine", NO_2, 360, 5000), piece -> piece.size(Wood.S2X6));

        assertThat(check(derive(all(loadedTo(3000, BROKEN), stronger)), "proof_level")
                        .outcome())
                .isEqualTo(Outcome.PASSED);
    }
}
