package org.gradewatch.standards.d1990.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.comparison.Findings.advice;
import static org.gradewatch.standards.d1990.comparison.Findings.check;
import static org.gradewatch.standards.d1990.comparison.Pieces.ladder;
import static org.gradewatch.standards.d1990.comparison.Pieces.proofLoaded;
import static org.gradewatch.standards.specimens.Property.MOE;
import static org.gradewatch.standards.specimens.Property.MOR;
import static org.gradewatch.standards.specimens.Property.UTS;
import static org.gradewatch.standards.working.Outcome.FAILED;
import static org.gradewatch.standards.working.Outcome.PASSED;

import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Diagnostic;
import org.junit.jupiter.api.Test;

class ProofLoadingTest {
    private static final ComparisonSettings DEFAULTS = ComparisonSettings.defaults();

    private final Baseline baseline = Baseline.of(ladder(0), DEFAULTS);

    @Test
    void everyValueFromTheLowestSurvivorUpwardsIsOneTie() {
        // Ranks: 3,000 is 1, 3,100 is 2, 3,200 is 3, and the other five share 6. Of the 70 ways to draw four, the five
        // with ranks 1, 2 and 3 and the ten with 1, 2 and two ties sum to 15 or less.
        double[] old = {3200, 4000, 5000, 6000};
        double[] fresh = {3000, 3100, 4500, 4600};

        PropertyResult mor = mor(Baseline.of(proofLoaded(Pieces.of(4, place -> old[place]), 5500), DEFAULTS)
                .compare(proofLoaded(Pieces.of(4, place -> fresh[place]), 4000)));

        assertThat(mor.censoredAtPsi()).isEqualTo(4000);
        assertThat(mor.rankSum()).isEqualTo(15);
        assertThat(mor.pValue()).isCloseTo(15.0 / 70, within(1e-12));
    }

    @Test
    void unchangedWoodIsNotLowForHavingSurvived() {
        Comparison comparison = baseline.compare(proofLoaded(ladder(5), 4000));

        assertThat(mor(comparison).pValue()).isCloseTo(0.5, within(0.03));
        assertThat(mor(comparison).shiftPct()).isCloseTo(0, within(0.3));
        assertThat(comparison.allClear()).isTrue();
    }

    @Test
    void aHigherProofLoadDoesNotHideALossAndTheShiftIsItsTrueSize() {
        Baseline loadedLow = Baseline.of(proofLoaded(ladder(0), 3600), DEFAULTS);

        PropertyResult mor =
                mor(loadedLow.compare(proofLoaded(Pieces.of(360, place -> 0.75 * (3000 + 10 * place)), 4500)));

        ProportionalShift shift = mor.proofLoading().shift();
        assertThat(mor.actionLevelReached()).isTrue();
        assertThat(shift.estimatePct()).isCloseTo(-25, within(0.01));
        assertThat(shift.lowerPct()).isBetween(-35.0, -25.5);
        assertThat(shift.upperPct()).isBetween(-24.5, -15.0);
        assertThat(mor.summary()).contains("25.0 % below", "below 3,600 psi");
    }

    @Test
    void onlyFiguresThatLieBelowTheLevelAreGiven() {
        PropertyResult mor = mor(baseline.compare(proofLoaded(ladder(-305), 4000)));
        BelowLevel before = mor.proofLoading().baseline();
        BelowLevel now = mor.proofLoading().newSample();

        assertThat(mor)
                .extracting(
                        PropertyResult::shift, PropertyResult::baselineDistribution, PropertyResult::newDistribution)
                .containsOnlyNulls();
        assertThat(List.of(before, now))
                .extracting(
                        BelowLevel::piecesBelow,
                        BelowLevel::survivors,
                        BelowLevel::median,
                        BelowLevel::fifthPercentile,
                        BelowLevel::toleranceLimit)
                .containsExactly(tuple(100, 0, null, 3170.5, 3140.0), tuple(131, 229, null, 2865.5, 2835.0));
        assertThat(before.percentiles().lastKey()).isEqualTo(25);
        assertThat(now.percentiles().lastKey()).isEqualTo(35);
        assertThat(now.survivorMarks().get(0)).isEqualTo(new BelowLevel.SurvivorMark(4000, 100.0 * 132 / 361));
    }

    @Test
    void theStrengthOfPiecesAboveTheLevelChangesNothing() {
        List<Specimen> sample = proofLoaded(ladder(-305), 4000);
        List<Specimen> strongerAbove = Pieces.of(360, place -> 3000 + 10 * place + (place < 100 ? 0 : 5000));

        assertThat(mor(Baseline.of(strongerAbove, DEFAULTS).compare(sample))).isEqualTo(mor(baseline.compare(sample)));
    }

    @Test
    void theMoeOfSurvivorsCountsAsUsual() {
        assertThat(baseline.compare(proofLoaded(ladder(-305), 4000)).result(MOE))
                .isEqualTo(baseline.compare(ladder(-305)).result(MOE));
    }

    @Test
    void tensionIsTiedLikeBending() {
        List<Specimen> pulled = ladder(0).stream().map(ProofLoadingTest::pulled).toList();
        List<Specimen> sample = proofLoaded(ladder(5), 4000).stream()
                .map(ProofLoadingTest::pulled)
                .toList();

        PropertyResult uts =
                Baseline.of(pulled, DEFAULTS).compare(sample).result(UTS).orElseThrow();

        assertThat(uts.censoredAtPsi()).isEqualTo(4000);
        assertThat(uts.actionLevelReached()).isFalse();
    }

    @Test
    void theLevelNeedsATenthOfTheBaselineBelowIt() {
        Diagnostic tooLow = check(baseline.compare(proofLoaded(ladder(5), 3350)), "proof_level");

        assertThat(check(baseline.compare(proofLoaded(ladder(5), 3351)), "proof_level")
                        .outcome())
                .isEqualTo(PASSED);
        assertThat(tooLow.outcome()).isEqualTo(FAILED);
        assertThat(tooLow.message()).contains("35 of 360 baseline pieces", "3,350 psi", "new piece P100");
    }

    @Test
    void whenNothingBrokeThereIsNoShiftNoAdviceAndNoTrend() {
        Comparison comparison = baseline.compare(proofLoaded(ladder(5), 2900));
        PropertyResult mor = mor(comparison);

        assertThat(mor.actionLevelReached()).isFalse();
        assertThat(mor.shiftPct()).isNull();
        assertThat(mor.advice()).hasSize(3).allMatch(advice -> advice.pValue() == null);
        assertThat(comparison.soundnessChecks())
                .filteredOn(Diagnostic::blocks)
                .extracting(Diagnostic::name)
                .containsExactly("proof_level");
        assertThat(Trend.over(List.of(comparison.results())))
                .extracting(Trend::property)
                .containsExactly(MOE);
    }

    @Test
    void theTailAndPublishedValueTestsAreThoseOfBrokenPiecesWhenTheLevelIsHighEnough() {
        PropertyResult proof = mor(baseline.compare(proofLoaded(ladder(-305), 4000)));
        PropertyResult broken = mor(baseline.compare(ladder(-305)));

        for (AdviceKind kind : List.of(AdviceKind.LOWER_TAIL, AdviceKind.PUBLISHED_VALUE)) {
            assertThat(advice(proof, kind)).isEqualTo(advice(broken, kind)).matches(Advice::warns);
        }
        assertThat(proof.designValue()).isEqualTo(broken.designValue());
    }

    @Test
    void aDesignValueThatRestsOnSurvivorsIsALowerBound() {
        Comparison comparison = baseline.compare(proofLoaded(ladder(2000), 4200));

        // 4,200 / 2.1
        assertThat(mor(comparison).designValue()).isEqualTo(new DesignValueSupport("Fb", 1500.0, 2000.0, true));
        assertThat(mor(comparison).summary()).contains("Fb of at least 2,000 psi");
        assertThat(comparison.result(MOE).orElseThrow().designValue().atLeast()).isNull();
    }

    @Test
    void aWeakMillIsFoundByHowManyOfItsPiecesBrokeBelowTheLevel() {
        List<Specimen> sample = Pieces.of(360, place -> place % 10 == 3 ? 2000 + place : 3005 + 10 * place);

        PropertyResult mor = mor(baseline.compare(proofLoaded(sample, 4000)));

        GroupBelowLevel weakest = mor.proofLoading().mills().get(0);
        assertThat(weakest.name()).isEqualTo("M3");
        assertThat(weakest.belowPct()).isEqualTo(100);
        assertThat(weakest.ownBaselineBelowPct()).isCloseTo(100.0 * 10 / 36, within(1e-9));
        assertThat(mor.mills()).isEmpty();
    }

    @Test
    void theEarlyWarningLooksOnlyBelowTheLevel() {
        // 107 and 360 have no common factor, so this takes every piece once, and mixes weak with strong.
        List<Specimen> unchanged = Pieces.of(360, place -> 3005 + 10 * (place * 107 % 360));
        List<Specimen> weaker = Pieces.of(360, place -> 0.75 * (3005 + 10 * (place * 107 % 360)));

        EarlyWarning quiet =
                baseline.earlyWarnings(proofLoaded(unchanged, 4000), 360).get(0);
        EarlyWarning warned = baseline.earlyWarnings(proofLoaded(weaker, 4000).subList(0, 120), 360)
                .get(0);

        assertThat(quiet.warns()).isFalse();
        assertThat(warned.warns()).isTrue();
        assertThat(warned.censoredAtPsi()).isEqualTo(4000);
        assertThat(warned.medianChangePct()).isCloseTo(-25, within(2.0));
        assertThat(baseline.earlyWarnings(proofLoaded(unchanged, 2900), 360))
                .extracting(EarlyWarning::property)
                .containsExactly(MOE);
    }

    @Test
    void aBaselineLoadedTooLowGivesNoPlan() {
        Baseline low = Baseline.of(proofLoaded(ladder(0), 3200), DEFAULTS);

        assertThatThrownBy(() -> low.plan(PlanRequest.detecting(MOR, 10)))
                .hasMessageContaining("only 20 of 360 baseline pieces lie below the 3,200 psi that baseline piece");
    }

    private static Specimen pulled(Specimen bent) {
        return bent.toBuilder()
                .test(TestMode.TENSION)
                .utsPsi(bent.morPsi())
                .morPsi(null)
                .build();
    }

    private static PropertyResult mor(Comparison comparison) {
        return comparison.result(MOR).orElseThrow();
    }
}
