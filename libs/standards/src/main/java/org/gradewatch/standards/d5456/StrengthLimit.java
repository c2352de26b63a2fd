package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A strength's characteristic value: its 5th percentile tolerance limit at 75 % confidence (7.2.1). */
final class StrengthLimit {
    /** 6.2.3. */
    static final int FEWEST_PIECES = 53;

    static final String PROOF_CHECK = "proof_level_";

    private static final double GREATEST_ERROR_PCT = 5;

    /** The 0.01 point of the adjusted Anderson-Darling statistic (D'Agostino and Stephens). */
    private static final double REJECTED_FIT = 1.035;

    private StrengthLimit() {}

    static Optional<Characteristic> qualifying(TestSet set, Distribution asked, DiagnosticLog findings) {
        checkSampleSize(set, findings);
        return of(set.key(), set.values(), asked, findings);
    }

    /** Also asked of stiffness, which comes from the same bending tests. */
    static void checkSampleSize(TestSet set, DiagnosticLog findings) {
        findings.check(
                "sample_size_" + set.key().key(),
                "6.2.3",
                set.n() >= FEWEST_PIECES,
                CompositePhrases.count(set.n()) + "; at least 53 are needed.");
    }

    /** Empty, with a failed diagnostic, when the values give no limit above zero. */
    static Optional<Characteristic> of(
            CompositeProperty key, double[] values, Distribution asked, DiagnosticLog findings) {
        if (values.length < DistributionFitting.FEWEST_PIECES) {
            return none(
                    key, "No tolerance limit follows from " + CompositePhrases.count(values.length) + ".", findings);
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double factor = NormalToleranceFactor.of(sorted.length);
        OptionalDouble ranked = SortedSample.of(sorted).toleranceLimit();
        FitComparison fits =
                DistributionFitting.compare(sorted, factor, ranked.isPresent() ? ranked.getAsDouble() : null);
        Moments moments = Moments.of(sorted);
        Distribution used = asked == Distribution.BEST_FIT ? fits.best() : asked;
        if (used == Distribution.NONPARAMETRIC) {
            if (ranked.isEmpty()) {
                return none(key, "A nonparametric limit needs 28 pieces; there are " + sorted.length + ".", findings);
            }
            Step step = rankStep(sorted.length).gives(ranked.getAsDouble(), "psi");
            return Optional.of(new Characteristic(moments, ranked.getAsDouble(), used, fits, List.of(step)));
        }
        FitComparison.Fit fit = used == Distribution.NORMAL ? fits.normal() : fits.lognormal();
        Double errorPct = fit.limitErrorPct();
        if (errorPct == null) {
            return none(key, "The scatter is so wide that the normal limit is not above zero.", findings);
        }
        findings.check(
                "standard_error_" + key.key(),
                "6.2.3.1",
                Precision.clean(errorPct) <= GREATEST_ERROR_PCT,
                "The limit's standard error is " + CompositePhrases.percent(errorPct)
                        + " of it; above 5 % more pieces are needed.");
        checkFit(key, used, fit, fits.nonparametricLimitPsi(), findings);
        return Optional.of(
                new Characteristic(moments, fit.limitPsi(), used, fits, working(sorted, factor, fits, asked, used)));
    }

    /**
     * For at least 28 pieces, of which some survived a proof load. They can be ranked but not averaged or fitted, and
     * the limit is only a lower bound unless they all lie above it.
     */
    static Characteristic ofProofLoaded(TestSet set, double ratio, DiagnosticLog findings) {
        double limit = SortedSample.of(set.values()).toleranceLimit().orElseThrow();
        findings.require(
                PROOF_CHECK + set.key().key(),
                "7.2.1.1",
                "Every piece that did not break carried more than the tolerance limit, which else is only a lower bound.",
                set.where(Specimen::survived)
                        .those(piece -> Precision.clean(set.valueOf(piece)) <= Precision.clean(limit)));
        Step step = rankStep(set.n()).with("survivors", set.survivors().size()).gives(ratio * limit, "psi");
        return new Characteristic(null, ratio * limit, Distribution.NONPARAMETRIC, null, List.of(step));
    }

    private static Step rankStep(int n) {
        return Step.of("7.2.1.1", "Nonparametric tolerance limit: the value at this rank")
                .with("n", n)
                .with("rank", OrderStatistics.toleranceLimitRank(n).orElseThrow());
    }

    private static List<Step> working(
            double[] sorted, double factor, FitComparison fits, Distribution asked, Distribution used) {
        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("7.2.1.2", asked == used ? "Distribution: as chosen" : "Distribution: the closer fit")
                .with("normal_error_psi", fits.normal().estimateErrorPsi())
                .with("lognormal_error_psi", fits.lognormal().estimateErrorPsi())
                .with("distribution", name(used)));
        steps.add(Step.of("6.2.2", "Tolerance factor K for 95 % content at 75 % confidence")
                .with("n", sorted.length)
                .gives(factor));
        if (used == Distribution.NORMAL) {
            Moments moments = Moments.of(sorted);
            steps.add(Step.of("7.2.1", "Tolerance limit: mean − K s")
                    .with("mean_psi", moments.mean())
                    .with("standard_deviation_psi", moments.deviation())
                    .gives(fits.normal().limitPsi(), "psi"));
        } else {
            Moments logs = Moments.of(Arrays.stream(sorted).map(Math::log).toArray());
            steps.add(Step.of("7.2.1", "Tolerance limit: exp(mean − K s) of the natural logarithms")
                    .with("mean_of_logs", logs.mean())
                    .with("standard_deviation_of_logs", logs.deviation())
                    .gives(fits.lognormal().limitPsi(), "psi"));
        }
        return steps;
    }

    /** A poor fit matters when it hides a weak tail, which is when its limit is above the nonparametric one. */
    private static void checkFit(
            CompositeProperty key,
            Distribution used,
            FitComparison.Fit fit,
            @Nullable Double nonparametric,
            DiagnosticLog findings) {
        String name = "goodness_of_fit_" + key.key();
        Double statistic = fit.andersonDarling();
        if (statistic == null) {
            findings.fail(name, "7.2.1.2", "Every piece has the same value, which no distribution fits.");
            return;
        }
        String test =
                "the " + name(used) + " fit at 0.01 (Anderson-Darling " + CompositePhrases.number(statistic) + ")";
        if (statistic <= REJECTED_FIT) {
            findings.check(name, "7.2.1.2", true, "The data do not reject " + test + ".");
        } else if (nonparametric != null && fit.limitPsi() <= nonparametric) {
            String safe = ", but its limit is not above the nonparametric one.";
            findings.check(name, "7.2.1.2", true, "The data reject " + test + safe);
        } else {
            Message instead = nonparametric == null
                    ? Message.plain(".")
                    : Message.of(
                            ", and the nonparametric limit is lower: {limit}. Choose that one.",
                            Quantity.psi(nonparametric));
            findings.check(name, "7.2.1.2", false, Message.of("The data reject {}{}", test, instead));
        }
    }

    private static Optional<Characteristic> none(CompositeProperty key, String why, DiagnosticLog findings) {
        findings.fail("tolerance_limit_" + key.key(), "7.2.1", why);
        return Optional.empty();
    }

    private static String name(Distribution distribution) {
        return distribution.name().toLowerCase(Locale.ROOT);
    }
}
