package org.gradewatch.standards.d5456;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d5456.Pieces.all;
import static org.gradewatch.standards.d5456.Pieces.bending;
import static org.gradewatch.standards.d5456.Pieces.changed;
import static org.gradewatch.standards.d5456.Pieces.diagnostic;
import static org.gradewatch.standards.d5456.Pieces.evaluate;
import static org.gradewatch.standards.d5456.Pieces.normal;
import static org.gradewatch.standards.d5456.Pieces.outcome;
import static org.gradewatch.standards.d5456.Pieces.planOf;
import static org.gradewatch.standards.d5456.Pieces.qualify;

import java.util.List;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;

/** The plan's levels are 7,647 psi for the mean of four pieces and 6,300 psi for one, as in {@link ControlPlanTest}. */
class ProofLoadingTest {
    private static final List<Specimen> BROKEN = bending(3.5, normal(80, 9000, 0.1));
    private static final ControlPlan PLAN = planOf(BROKEN);

    @Test
    void aStrengthWithSurvivorsIsNotQualifiedButItsStiffnessIs() {
        Qualification result = qualify(changed(proofLoaded(BROKEN, 8500), piece -> piece.moePsi(2e6)));

        assertThat(result.properties()).extracting(QualifiedProperty::key).containsExactly(CompositeProperty.MOE_EDGE);
        assertThat(result.properties().get(0).n()).isEqualTo(80);
        assertThat(outcome(result, "proof_level_mor_edge")).isEqualTo(Outcome.FAILED);
    }

    @Test
    void aBearingTestNeedsNoBreak() {
        List<Specimen> blocks = Pieces.of(
                normal(30, 1200, 0.1),
                (piece, psi) -> piece.orientation(Orientation.EDGE)
                        .compressionPerpPsi(psi)
                        .broke(false));

        assertThat(qualify(blocks).properties().get(0).meanPsi()).isCloseTo(1200, within(1e-6));
    }

    @Test
    void survivorsGiveNoRatioOfMeans() {
        List<Specimen> proofed = proofLoaded(BROKEN, 7000);
        Qualification result = qualify(all(
                BROKEN,
                changed(proofed, piece -> piece.exposure(Exposure.QUALITY_CONTROL)),
                changed(proofed, piece -> piece.exposure(Exposure.UNWEATHERED)),
                changed(bending(3.5, 6000), piece -> piece.exposure(Exposure.WEATHERED))));

        assertThat(result.valuesInForce()).isEqualTo(PLAN.values());
        assertThat(outcome(result, "matched_set_mor_edge")).isEqualTo(Outcome.FAILED);
        assertThat(outcome(result, "bending_durability")).isEqualTo(Outcome.FAILED);
        assertThat(result.durability()).isEmpty();
    }

    @Test
    void survivorsClearALotOnlyAboveItsLevelsAndNeverHoldIt() {
        List<Specimen> lot = bending(3.5, 9000, 9000, 9000, 9000);

        assertThat(PLAN.check(proofLoaded(lot, 7700)).outcome()).isEqualTo(LotCheck.Outcome.IN_CONTROL);
        assertThat(PLAN.check(proofLoaded(lot, 7000)).outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
        LotCheck low = PLAN.check(proofLoaded(lot, 5000));
        assertThat(low.outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
        assertThat(low.points().get(0).pieceIsBelow()).isFalse();
        assertThat(low.points().get(0).describe()).contains("is at least 5,000 psi");
    }

    @Test
    void aWeakBreakAmongSurvivorsHoldsTheLot() {
        LotCheck check = PLAN.check(all(proofLoaded(bending(3.5, 9000), 5000), bending(3.5, 6000)));

        assertThat(check.outcome()).isEqualTo(LotCheck.Outcome.HOLD);
        assertThat(check.points().get(0).describe()).contains("The weakest, at 6,000 psi");
    }

    /** The third of 80 pieces lies at z = −1.8627 (SciPy), which is 7,323.5 psi. */
    @Test
    void anEvaluationRanksSurvivorsAndGivesNoMeanOrFit() {
        CumulativeEvaluation result = evaluate(PLAN, proofLoaded(BROKEN, 8000));
        EvaluatedProperty mor = result.properties().get(0);

        assertThat(mor.characteristicValuePsi()).isCloseTo(7323.5, within(0.1));
        assertThat(mor.distribution()).isEqualTo(Distribution.NONPARAMETRIC);
        assertThat(mor.meanPsi()).isNull();
        assertThat(mor.covPct()).isNull();
        assertThat(mor.fit()).isNull();
        assertThat(diagnostic(result.diagnostics(), "proof_level_mor_edge").outcome())
                .isEqualTo(Outcome.PASSED);
    }

    @Test
    void aProofLoadUnderTheLimitFailsTheEvaluation() {
        assertThat(diagnostic(evaluate(PLAN, proofLoaded(BROKEN, 7200)).diagnostics(), "proof_level_mor_edge")
                        .outcome())
                .isEqualTo(Outcome.FAILED);
    }

    private static List<Specimen> proofLoaded(List<Specimen> pieces, double proofPsi) {
        return pieces.stream()
                .map(piece -> piece.morPsi() != null && piece.morPsi() > proofPsi
                        ? piece.toBuilder().morPsi(proofPsi).broke(false).build()
                        : piece)
                .toList();
    }
}
