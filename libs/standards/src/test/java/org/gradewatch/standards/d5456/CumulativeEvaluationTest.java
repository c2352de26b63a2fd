package org.gradewatch.standards.d5456;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d5456.CompositeProperty.MOR_EDGE;
import static org.gradewatch.standards.d5456.Pieces.all;
import static org.gradewatch.standards.d5456.Pieces.bending;
import static org.gradewatch.standards.d5456.Pieces.changed;
import static org.gradewatch.standards.d5456.Pieces.normal;
import static org.gradewatch.standards.d5456.Pieces.qualify;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.standards.d5456.EvaluatedProperty.Outcome;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.junit.jupiter.api.Test;

/** The qualified pieces support 3527.406 psi (SciPy), so the same pieces scaled by a factor support that multiple. */
class CumulativeEvaluationTest {
    private static final List<Specimen> QUALIFIED = bending(3.5, normal(80, 9000, 0.1));
    private static final ControlPlan PLAN = plan(QUALIFIED);

    @Test
    void strongerProductionAffirmsAndNeverRaises() {
        EvaluatedProperty mor = evaluate(PLAN, shipped(9900, 0.1));

        assertThat(mor.outcome()).isEqualTo(Outcome.AFFIRMED);
        assertThat(mor.supportedPsi()).isCloseTo(1.1 * 3527.406, within(0.01));
        assertThat(mor.after()).isEqualTo(mor.before());
    }

    @Test
    void weakerProductionReducesTheValueItsSizesAndItsControlLevel() {
        EvaluatedProperty mor = evaluate(PLAN, shipped(8100, 0.1));

        assertThat(mor.outcome()).isEqualTo(Outcome.REDUCED);
        assertThat(mor.after().designValuePsi()).isEqualTo(3170);
        assertThat(mor.after().bySize()).extracting(SizedValue::allowablePsi).containsExactly(3170.0, 2831.0);
        assertThat(mor.after().requiredMeanPsi()).isCloseTo(9000 * 3170 / 3527.406, within(0.01));
        assertThat(mor.describe()).contains("from 3,525 psi to 3,170 psi");
    }

    @Test
    void stiffnessIsJudgedByItsMean() {
        ControlPlan plan = plan(changed(QUALIFIED, piece -> piece.moePsi(2_000_000.0)));
        ProductionLot softer = lot("A", changed(QUALIFIED, piece -> piece.moePsi(1_956_000.0)), false);

        assertThat(evaluation(plan, softer).applyTo(plan.values()))
                .extracting(ValueInForce::designValuePsi)
                .containsExactly(3525.0, 1_950_000.0);
    }

    @Test
    void routineResultsAreBroughtToTheQualificationLevelFirst() {
        ControlPlan plan = plan(all(
                QUALIFIED,
                changed(bending(2.5, normal(80, 10_000, 0.1)), piece -> piece.exposure(Exposure.QUALITY_CONTROL))));

        assertThat(evaluate(plan, lot("A", bending(2.5, normal(80, 9000, 0.1)), false))
                        .after()
                        .designValuePsi())
                .isEqualTo(3170);
    }

    @Test
    void aWeakLotCountsUnlessItWasRejected() {
        List<Specimen> weak = bending(3.5, normal(5, 5000, 0.1));

        assertThat(evaluate(PLAN, shipped(9000, 0.1), lot("weak", weak, false)).outcome())
                .isEqualTo(Outcome.REDUCED);
        EvaluatedProperty without = evaluate(PLAN, shipped(9000, 0.1), lot("weak", weak, true));
        assertThat(without.outcome()).isEqualTo(Outcome.AFFIRMED);
        assertThat(without.lotsLeftOut()).containsExactly("weak");
    }

    @Test
    void aRejectedLotReturnsWhenItIsInControlAtTheReducedLevel() {
        EvaluatedProperty mor = evaluate(
                PLAN,
                shipped(8100, 0.1),
                lot("marginal", bending(3.5, 7300, 7300, 7300, 7300), true),
                lot("bad", bending(3.5, 4000), true));

        assertThat(mor.n()).isEqualTo(84);
        assertThat(mor.lotsLeftOut()).containsExactly("bad");
        assertThat(mor.after().designValuePsi()).isLessThan(3170);
    }

    @Test
    void mIsRecomputedOnceTheCovHasGrownByOneAndAHalfPoints() {
        ControlPlan plan = plan(bending(3.5, normal(80, 9000, 0.16)));

        assertThat(evaluate(plan, shipped(12_000, 0.174)).volumeEffectRecomputed())
                .isFalse();
        EvaluatedProperty mor = evaluate(plan, shipped(12_000, 0.176));
        assertThat(mor.outcome()).isEqualTo(Outcome.AFFIRMED);
        assertThat(mor.lowersAnyValue()).isTrue();
        assertThat(mor.after().volumeEffect().weibullShapeM())
                .isCloseTo(Math.pow(0.176 * 0.998323, -1.08), within(1e-4));
    }

    @Test
    void fewPiecesNeitherAffirmNorReduceAndLotsAreEvaluatedOnce() {
        var earlier = new ProductionLot("earlier", QUALIFIED, false, Set.of(MOR_EDGE));

        EvaluatedProperty mor = evaluate(PLAN, earlier, lot("A", bending(3.5, normal(52, 9900, 0.1)), false));

        assertThat(mor.outcome()).isEqualTo(Outcome.TOO_FEW_PIECES);
        assertThat(mor.n()).isEqualTo(52);
    }

    @Test
    void theProducerMayLowerAValueButNotRaiseIt() {
        assertThat(CumulativeEvaluation.of(PLAN, List.of(), Distribution.BEST_FIT, Map.of(MOR_EDGE, 3000.0))
                        .applyTo(PLAN.values()))
                .extracting(ValueInForce::designValuePsi)
                .containsExactly(3000.0);
        assertThatThrownBy(
                        () -> CumulativeEvaluation.of(PLAN, List.of(), Distribution.BEST_FIT, Map.of(MOR_EDGE, 3600.0)))
                .hasMessageContaining("below the value in force");
    }

    @Test
    void anotherSizeOrMoistureFailsADiagnostic() {
        ProductionLot other =
                lot("A", changed(QUALIFIED, piece -> piece.widthIn(2.5).moisturePct(9.0)), false);

        assertThat(evaluation(PLAN, other).diagnostics().stream()
                        .filter(Diagnostic::blocks)
                        .map(Diagnostic::name))
                .containsExactly("test_size_mor_edge", "test_moisture_mor_edge");
    }

    /** D5456 6.2.3. */
    @Test
    void fiftyThreePiecesAreTheFewestThatSupportAValue() {
        assertThat(evaluate(PLAN, lot("A", bending(3.5, normal(53, 9900, 0.1)), false))
                        .outcome())
                .isEqualTo(Outcome.AFFIRMED);
        assertThat(evaluate(PLAN, lot("A", bending(3.5, normal(52, 9900, 0.1)), false))
                        .supportedPsi())
                .isNull();
    }

    /** The 80 quantiles have a standard deviation of 0.998323 (SciPy). */
    @Test
    void theWorkingGivesTheGrowthOfTheCovInPointsAndNamesTheOutcome() {
        EvaluatedProperty mor = evaluate(PLAN, shipped(12_000, 0.11));

        assertThat(mor.covPct()).isCloseTo(10.98155, within(1e-4));
        assertThat(mor.working())
                .anySatisfy(step -> assertThat(step.description()).isEqualTo("Design value: affirmed"));
        assertThat(mor.working())
                .filteredOn(step -> "points".equals(step.unit()))
                .singleElement()
                .satisfies(step -> {
                    assertThat((Double) step.inputs().get("period_cov_pct")).isCloseTo(10.98155, within(1e-4));
                    assertThat(step.result()).isCloseTo(0.998323, within(1e-4));
                });
    }

    @Test
    void evaluationsAreDueAtSixMonthsAndThenYearly() {
        assertThat(CumulativeEvaluation.firstDue(LocalDate.parse("2025-08-31"))).isEqualTo("2026-02-28");
        assertThat(CumulativeEvaluation.nextDue(LocalDate.parse("2026-02-10"))).isEqualTo("2027-02-10");
    }

    private static ControlPlan plan(List<Specimen> pieces) {
        return new ControlPlan("LVL", qualify(pieces).valuesInForce(), 3);
    }

    private static ProductionLot shipped(double meanPsi, double cov) {
        return lot("shipped", bending(3.5, normal(80, meanPsi, cov)), false);
    }

    private static ProductionLot lot(String name, List<Specimen> pieces, boolean rejected) {
        return new ProductionLot(name, pieces, rejected, Set.of());
    }

    private static CumulativeEvaluation evaluation(ControlPlan plan, ProductionLot... lots) {
        return CumulativeEvaluation.of(plan, List.of(lots), Distribution.BEST_FIT, Map.of());
    }

    private static EvaluatedProperty evaluate(ControlPlan plan, ProductionLot... lots) {
        return evaluation(plan, lots).properties().get(0);
    }
}
