package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d5456.EvaluatedProperty.Outcome;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** Affirms or reduces one design value from the lots of a period (10.6.2), and revisits its volume effect (10.6.3). */
final class PropertyEvaluator {
    private static final double COV_GROWTH_POINTS = 1.5;

    private final ControlPlan plan;
    private final ValueInForce before;
    private final ControlBasis basis;
    private final CompositeProperty key;
    private final Distribution distribution;
    private final List<ProductionLot> lots;

    PropertyEvaluator(
            ControlPlan plan,
            ValueInForce before,
            ControlBasis basis,
            Distribution distribution,
            List<ProductionLot> lots) {
        this.plan = plan;
        this.before = before;
        this.basis = basis;
        this.key = before.key();
        this.distribution = distribution;
        this.lots =
                lots.stream().filter(lot -> !lot.evaluatedFor().contains(key)).toList();
    }

    /** A lower value lowers the control level, which may bring rejected lots back in (10.6.2.2); so it is repeated. */
    EvaluatedProperty evaluate(@Nullable Double producersPsi, DiagnosticLog findings) {
        ValueInForce value = producersPsi == null ? before : before.reducedTo(producersPsi);
        while (true) {
            var attempt = new DiagnosticLog();
            List<ProductionLot> leftOut = outOfControl(value);
            TestSet set = TestSet.of(
                    key,
                    lots.stream()
                            .filter(lot -> !leftOut.contains(lot))
                            .flatMap(lot -> plan.routine(lot.pieces()).stream())
                            .toList());
            Optional<DesignStress> stress = designStress(set, attempt);
            if (stress.isPresent() && Precision.clean(stress.get().psi()) < Precision.clean(value.designValuePsi())) {
                value = value.reducedTo(reduced(stress.get()));
            }
            if (outOfControl(value).size() == leftOut.size()) {
                findings.addAll(attempt);
                List<String> names =
                        leftOut.stream().map(ProductionLot::name).sorted().toList();
                return stress.isPresent()
                        ? concluded(set, stress.get(), value, names, findings)
                        : tooFew(set, value, names);
            }
        }
    }

    /** Only a lot that was rejected is left out: a held lot that shipped, or may yet, counts in full. */
    private List<ProductionLot> outOfControl(ValueInForce value) {
        return lots.stream()
                .filter(ProductionLot::rejected)
                .filter(lot -> {
                    TestSet set = TestSet.of(key, plan.routine(lot.pieces()));
                    return !set.isEmpty()
                            && ControlPoint.of(set, value, basis, plan.sigmas()).below();
                })
                .toList();
    }

    private Optional<DesignStress> designStress(TestSet set, DiagnosticLog findings) {
        if (set.n() < StrengthLimit.FEWEST_PIECES) {
            findings.fail(
                    "sample_size_" + key.key(),
                    "6.2.3",
                    "The period has " + CompositePhrases.count(set.n()) + " for " + key.label()
                            + ", and 53 are needed to affirm it. They carry over to the next evaluation.");
            return Optional.empty();
        }
        if (!set.survivors().isEmpty()) {
            findings.notRun(
                    "scatter_" + key.key(),
                    "10.6.3",
                    "The mean and COV of " + key.label() + " are unknown, as "
                            + CompositePhrases.count(set.survivors().size())
                            + " did not break. The limit is the nonparametric one, and the volume effect is not reviewed.");
            return Optional.of(DesignStress.of(key, StrengthLimit.ofProofLoaded(set, basis.ratio(), findings)));
        }
        double[] values =
                Arrays.stream(set.values()).map(psi -> psi * basis.ratio()).toArray();
        Optional<Characteristic> characteristic = key.restsOnMean()
                ? Optional.of(Characteristic.mean(values, "7.2.2"))
                : StrengthLimit.of(key, values, distribution, findings);
        return Optional.of(DesignStress.of(key, characteristic.orElseThrow(this::supportsNothing)));
    }

    private double reduced(DesignStress stress) {
        if (stress.roundedDownPsi() <= 0) {
            throw supportsNothing();
        }
        return stress.roundedDownPsi();
    }

    private InvalidInputException supportsNothing() {
        return new InvalidInputException(
                "distribution",
                "the period supports no " + key.label() + " above zero; check the results, or choose nonparametric");
    }

    private EvaluatedProperty tooFew(TestSet set, ValueInForce after, List<String> leftOut) {
        return new EvaluatedProperty(
                key,
                Outcome.TOO_FEW_PIECES,
                set.n(),
                null,
                null,
                null,
                null,
                null,
                before,
                after,
                false,
                leftOut,
                null,
                List.of());
    }

    private EvaluatedProperty concluded(
            TestSet set, DesignStress stress, ValueInForce value, List<String> leftOut, DiagnosticLog findings) {
        checkConditions(set, findings);
        Moments moments = stress.characteristic().moments();
        boolean reduced = value.designValuePsi() < before.designValuePsi();
        List<Step> working = new ArrayList<>();
        working.add(Step.of("10.4.2.5", "Ratio that brings routine results to the qualification level")
                .gives(basis.ratio()));
        working.addAll(stress.working());
        working.add(Step.of("10.6.2.1", reduced ? "Design value: reduced" : "Design value: affirmed")
                .with("before_psi", before.designValuePsi())
                .gives(value.designValuePsi(), "psi"));
        Optional<VolumeEffect> recomputed =
                moments == null ? Optional.empty() : recomputedVolumeEffect(moments.cov(), working);
        return new EvaluatedProperty(
                key,
                reduced ? Outcome.REDUCED : Outcome.AFFIRMED,
                set.n(),
                moments == null ? null : moments.mean(),
                moments == null ? null : 100 * moments.cov(),
                stress.characteristic().distribution(),
                stress.characteristic().valuePsi(),
                stress.psi(),
                before,
                recomputed.map(value::with).orElse(value),
                recomputed.isPresent(),
                leftOut,
                stress.characteristic().fit(),
                working);
    }

    /** Our reading: each strength by its own COV, and Eq A1.1 with its restriction to an m of 8. */
    private Optional<VolumeEffect> recomputedVolumeEffect(double cov, List<Step> working) {
        VolumeEffect effect = before.volumeEffect();
        if (effect == null) {
            return Optional.empty();
        }
        working.add(Step.of("10.6.3", "Growth of the COV; from 1.5 points m is recomputed")
                .with("qualified_cov_pct", basis.covPct())
                .with("period_cov_pct", 100 * cov)
                .gives(100 * cov - basis.covPct(), "points"));
        if (Precision.clean(100 * cov) < Precision.clean(basis.covPct() + COV_GROWTH_POINTS)) {
            return Optional.empty();
        }
        double m = WeibullShape.singleSize(cov);
        VolumeEffect recomputed = effect.recomputed(WeibullShape.exponent(key, m), m);
        working.add(Step.of("10.6.3", "Volume exponent from Eq A1.1, unless the former one is greater")
                .with("m", m)
                .with("former_exponent", effect.exponent())
                .gives(recomputed.exponent()));
        return Optional.of(recomputed);
    }

    private void checkConditions(TestSet set, DiagnosticLog findings) {
        findings.require(
                "test_size_" + key.key(),
                "6.5.1.1",
                "Routine tests are of the size that they were qualified at.",
                set.those(piece -> !basis.hasSizeOf(piece)));
        if (key.isBending()) {
            findings.require(
                    "test_loading_" + key.key(),
                    "10.4.2.1",
                    "Routine tests are loaded as they were qualified.",
                    basis.loadedOtherwise(set));
        }
        String name = "test_moisture_" + key.key();
        Double qualified = basis.moisturePct();
        Double period = set.meanOf(Specimen::moisturePct);
        if (period == null) {
            findings.fail(name, "10.4.2.3", "No routine test has its moisture content recorded.");
        } else if (qualified == null) {
            findings.notRun(name, "6.5.1.2", "The qualification recorded no moisture content to compare with.");
        } else {
            findings.check(
                    name,
                    "6.5.1.2",
                    ControlBasis.sameMoisture(qualified, period),
                    "Routine tests average " + CompositePhrases.percent(period) + " moisture, and were qualified at "
                            + CompositePhrases.percent(qualified) + "; a point apart or more needs a new matched set.");
        }
    }
}
