package org.gradewatch.standards.d5456;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d5456.Pieces.all;
import static org.gradewatch.standards.d5456.Pieces.bending;
import static org.gradewatch.standards.d5456.Pieces.changed;
import static org.gradewatch.standards.d5456.Pieces.diagnostic;
import static org.gradewatch.standards.d5456.Pieces.evaluate;
import static org.gradewatch.standards.d5456.Pieces.normal;
import static org.gradewatch.standards.d5456.Pieces.outcome;
import static org.gradewatch.standards.d5456.Pieces.planOf;
import static org.gradewatch.standards.d5456.Pieces.qualify;
import static org.gradewatch.standards.d5456.Pieces.tension;

import java.util.List;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Outcome;
import org.gradewatch.standards.working.RuleChange;
import org.junit.jupiter.api.Test;

class RoutineTestsTest {
    private static final List<Specimen> BEAMS =
            changed(bending(3.5, normal(80, 9000, 0.1)), piece -> piece.moePsi(2e6));
    private static final List<Specimen> STIFFNESS_ONLY = changed(BEAMS, piece -> piece.morPsi(null));
    private static final List<Specimen> TIES = tension(48, normal(60, 6000, 0.1));

    @Test
    void aLotIsInControlOnlyWithEachRoutineStrengthTest() {
        ControlPlan plan = planOf(all(BEAMS, TIES));

        assertThat(plan.check(all(BEAMS, TIES)).outcome()).isEqualTo(LotCheck.Outcome.IN_CONTROL);
        assertThat(plan.check(STIFFNESS_ONLY).outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
        assertThat(plan.check(STIFFNESS_ONLY).doubts())
                .singleElement()
                .asString()
                .contains("edgewise bending strength or tensile strength");
        assertThat(plan.check(BEAMS).doubts()).singleElement().asString().startsWith("Not tested for tensile strength");
        assertThat(plan.check(bending(3.5, 5000)).outcome()).isEqualTo(LotCheck.Outcome.HOLD);
    }

    @Test
    void aProductWithNoStrengthValueClearsNoLot() {
        assertThat(planOf(STIFFNESS_ONLY).check(STIFFNESS_ONLY).outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
    }

    @Test
    void aStoredLotIsToldTheRuleOnlyIfItsOutcomeWouldDiffer() {
        ControlPlan plan = planOf(all(BEAMS, TIES));

        assertThat(CompositeRuleChanges.ofLot(plan, BEAMS, LotCheck.Outcome.IN_CONTROL))
                .extracting(RuleChange::name)
                .containsExactly("routine_strength_tests");
        assertThat(CompositeRuleChanges.ofLot(plan, bending(3.5, 5000), LotCheck.Outcome.HOLD))
                .isEmpty();
        assertThat(CompositeRuleChanges.ofLot(plan, all(BEAMS, TIES), LotCheck.Outcome.IN_CONTROL))
                .isEmpty();
        assertThat(CompositeRuleChanges.ofLot(
                        planOf(BEAMS),
                        changed(BEAMS, piece -> piece.loading(Loading.CENTER_POINT)),
                        LotCheck.Outcome.IN_CONTROL))
                .extracting(RuleChange::name)
                .containsExactly("bending_loading");
    }

    /** The span is 63 in. */
    @Test
    void aFourPointTestIsAThirdPointOneOnlyWithItsLoadsThere() {
        assertThat(outcome(qualify(fourPoint(21)), "geometry_mor_edge")).isEqualTo(Outcome.PASSED);
        assertThat(outcome(qualify(fourPoint(12)), "geometry_mor_edge")).isEqualTo(Outcome.FAILED);
        assertThat(outcome(qualify(changed(BEAMS, piece -> piece.loading(Loading.FOUR_POINT))), "geometry_mor_edge"))
                .isEqualTo(Outcome.FAILED);
        assertThat(outcome(qualify(changed(BEAMS, piece -> piece.loadSpanIn(12.0))), "geometry_moe_edge"))
                .isEqualTo(Outcome.FAILED);
    }

    @Test
    void routineTestsMustBeLoadedAsTheyWereQualified() {
        assertThat(planOf(BEAMS).check(fourPoint(21)).outcome()).isEqualTo(LotCheck.Outcome.IN_CONTROL);
        assertThat(planOf(BEAMS).check(fourPoint(12)).outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
        assertThat(planOf(fourPoint(12)).check(BEAMS).outcome()).isEqualTo(LotCheck.Outcome.INCONCLUSIVE);
        assertThat(planOf(fourPoint(12)).check(fourPoint(12)).outcome()).isEqualTo(LotCheck.Outcome.IN_CONTROL);
        assertThat(diagnostic(evaluate(planOf(BEAMS), fourPoint(12)).diagnostics(), "test_loading_mor_edge")
                        .outcome())
                .isEqualTo(Outcome.FAILED);
    }

    @Test
    void sideTestsInAnotherLoadingAreFlagged() {
        Qualification result = qualify(all(
                BEAMS,
                changed(fourPoint(12), piece -> piece.exposure(Exposure.QUALITY_CONTROL)),
                changed(fourPoint(12), piece -> piece.exposure(Exposure.WEATHERED)),
                changed(BEAMS, piece -> piece.exposure(Exposure.UNWEATHERED))));

        assertThat(outcome(result, "matched_loading_mor_edge")).isEqualTo(Outcome.FAILED);
        assertThat(outcome(result, "durability_loading")).isEqualTo(Outcome.FAILED);
    }

    private static List<Specimen> fourPoint(double apartIn) {
        return changed(BEAMS, piece -> piece.loading(Loading.FOUR_POINT).loadSpanIn(apartIn));
    }
}
