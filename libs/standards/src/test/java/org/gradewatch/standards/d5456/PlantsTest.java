package org.gradewatch.standards.d5456;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Outcome;
import org.gradewatch.standards.working.RuleChange;
import org.junit.jupiter.api.Test;

/** North's simulated pieces support 3527.406 psi (SciPy), and South's are a fifth weaker. */
class PlantsTest {
    private static final List<Specimen> UNNAMED = bending(3.5, normal(80, 9000, 0.1));
    private static final List<Specimen> NORTH = from("North", UNNAMED);
    private static final List<Specimen> SOUTH = from("South", bending(3.5, normal(80, 7200, 0.1)));
    private static final List<Specimen> BOTH = all(NORTH, SOUTH);

    @Test
    void twoPlantsAreRefusedUntilOneIsChosen() {
        assertThatThrownBy(() -> qualify(BOTH))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("choose one of North, South");
        assertThatThrownBy(() -> choosing("East")).hasMessageContaining("no piece is from East");

        Qualification south = choosing("south");

        assertThat(south.plant()).isEqualTo("South");
        assertThat(south.properties().get(0).designStressPsi()).isCloseTo(0.8 * 3527.406, within(0.01));
        assertThat(diagnostic(south.diagnostics(), "one_plant").message()).contains("Left out: 80 pieces");
    }

    @Test
    void aPieceThatNamesNoPlantIsKeptAndFlagged() {
        Qualification result = qualify(all(NORTH, bending(3.5, 4000)));

        assertThat(result.specimenCount()).isEqualTo(81);
        assertThat(outcome(result, "one_plant")).isEqualTo(Outcome.FAILED);
        assertThat(outcome(qualify(UNNAMED), "one_plant")).isEqualTo(Outcome.NOT_RUN);
    }

    @Test
    void neitherCapitalsNorTheMillOfSolidWoodControlsMakeASecondPlant() {
        List<Specimen> controls = Pieces.of(
                new double[] {1000},
                (piece, psi) -> piece.shearPsi(psi).exposure(Exposure.SOLID_HOT).mill("Sawmill"));

        assertThat(outcome(qualify(all(NORTH, from("NORTH", UNNAMED), controls)), "one_plant"))
                .isEqualTo(Outcome.PASSED);
    }

    @Test
    void anotherPlantsPiecesNeitherClearALotNorHideItsWeakness() {
        List<Specimen> strong = from("South", bending(3.5, 11_000, 11_000));

        assertThat(planOf(NORTH).check(strong).outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
        LotCheck mixed = planOf(NORTH).check(all(strong, from("North", bending(3.5, 6800, 6800))));
        assertThat(mixed.outcome()).isEqualTo(LotCheck.Outcome.HOLD);
        assertThat(mixed.points().get(0).meanPsi()).isEqualTo(6800);
    }

    @Test
    void anEvaluationLeavesAnotherPlantOutAndSaysSo() {
        CumulativeEvaluation result = evaluate(planOf(NORTH), BOTH);

        assertThat(result.properties().get(0).supportedPsi()).isCloseTo(3527.406, within(0.01));
        assertThat(diagnostic(result.diagnostics(), "one_plant").outcome()).isEqualTo(Outcome.FAILED);
    }

    @Test
    void aPlanThatNamesNoPlantStillPoolsNone() {
        LotCheck check = planOf(UNNAMED).check(BOTH);

        assertThat(check.points()).isEmpty();
        assertThat(check.outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
        assertThatThrownBy(() -> evaluate(planOf(UNNAMED), BOTH)).hasMessageContaining("from North, South");
    }

    @Test
    void storedResultsThatPooledPlantsAreToldTheRule() {
        assertThat(CompositeRuleChanges.ofQualification(BOTH, QualificationSettings.DEFAULTS))
                .singleElement()
                .satisfies(change -> assertThat(change.message()).contains("North, South"));
        assertThat(CompositeRuleChanges.ofLot(planOf(NORTH), BOTH, LotCheck.Outcome.HOLD))
                .extracting(RuleChange::name)
                .containsExactly("one_plant");
        assertThat(CompositeRuleChanges.ofEvaluation(planOf(UNNAMED), BOTH))
                .extracting(RuleChange::name)
                .containsExactly("one_plant");
        assertThat(CompositeRuleChanges.ofQualification(NORTH, QualificationSettings.DEFAULTS))
                .isEmpty();
        assertThat(CompositeRuleChanges.ofEvaluation(planOf(NORTH), NORTH)).isEmpty();
    }

    @Test
    void todaysResultsAreNotTakenForEarlierOnes() {
        assertThat(CompositeRuleChanges.mayApplyTo(qualify(UNNAMED).diagnostics()))
                .isFalse();
        assertThat(CompositeRuleChanges.mayApplyTo(
                        evaluate(planOf(UNNAMED), UNNAMED).diagnostics()))
                .isFalse();
    }

    private static Qualification choosing(String plant) {
        return Qualification.of(
                BOTH, QualificationSettings.builder().plant(plant).build());
    }

    private static List<Specimen> from(String plant, List<Specimen> pieces) {
        return changed(pieces, piece -> piece.mill(plant));
    }
}
