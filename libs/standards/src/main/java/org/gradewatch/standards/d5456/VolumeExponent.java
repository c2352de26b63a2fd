package org.gradewatch.standards.d5456;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** The exponent of Eq 4 or Eq 5: from the COV of one size (A1.2.3, A1.3.3), or from four sizes or more (A1.4). */
record VolumeExponent(double value, @Nullable Double m, boolean fromSeveralSizes, List<Step> working) {
    static final int FEWEST_SIZES = 4;

    /** Where and by how much a curve may lie above the theoretical one (A1.4.5.2). */
    static final double CHECKED_LENGTH_IN = 240;

    static final double ALLOWED_EXCESS = 1.05;

    private static final double LEAST_CHECKED_DEPTH_IN = 20;

    static VolumeExponent of(SizeGroups sizes, DiagnosticLog findings) {
        Double baseIn = sizes.baseSizeIn();
        if (baseIn == null || sizes.groups().size() == 1) {
            return singleSize(sizes.base());
        }
        double empirical = empirical(sizes, baseIn);
        OptionalDouble fitted = WeibullShape.fitted(sizes.base().values());
        if (sizes.groups().size() >= FEWEST_SIZES && fitted.isPresent()) {
            SizeSampling.check(sizes, baseIn, findings);
            return severalSizes(sizes.base().key(), baseIn, empirical, fitted.getAsDouble());
        }
        VolumeExponent single = singleSize(sizes.base());
        findings.check(
                "volume_sampling_" + sizes.base().key().key(),
                SizeSampling.clause(sizes.base().key()),
                empirical <= single.value(),
                Message.of(
                        "An exponent from tests needs four sizes and a Weibull fit, so the single-size one, {}, applies."
                                + " The pieces at {} give {}, which must not be greater.",
                        CompositePhrases.number(single.value()),
                        SizeGroups.list(sizes.groups()),
                        CompositePhrases.number(empirical)));
        return single;
    }

    private static VolumeExponent singleSize(TestSet base) {
        CompositeProperty key = base.key();
        double cov = base.moments().cov();
        double m = WeibullShape.singleSize(cov);
        double exponent = WeibullShape.exponent(key, m);
        List<Step> working = List.of(
                Step.of(key.isBending() ? "A1.2.3" : "A1.3.3", "m = COV^−1.08, or 8 when the COV is under 15 %")
                        .with("cov_pct", 100 * cov)
                        .gives(m),
                Step.of(
                                key.isBending() ? "7.4.1.3" : "7.4.1.4",
                                "Volume exponent: " + (key.isBending() ? "2/m" : "1/m"))
                        .gives(exponent));
        return new VolumeExponent(exponent, m, false, working);
    }

    /** Eq A1.9: least squares through the origin, each size counting once. */
    private static double empirical(SizeGroups sizes, double baseIn) {
        double baseMean = sizes.base().moments().mean();
        var throughOrigin = new SimpleRegression(false);
        for (SizeGroups.Group group : sizes.groups()) {
            throughOrigin.addData(
                    Math.log10(baseIn / group.sizeIn()),
                    Math.log10(group.set().moments().mean() / baseMean));
        }
        return throughOrigin.getSlope();
    }

    private static VolumeExponent severalSizes(CompositeProperty key, double baseIn, double empirical, double fittedM) {
        double theoretical = WeibullShape.exponent(key, fittedM);
        double checkedIn = key.isBending() ? Math.max(4 * baseIn, LEAST_CHECKED_DEPTH_IN) : CHECKED_LENGTH_IN;
        // A base of 20 ft or more leaves no longer length to check at, so theory itself is the bound.
        double least = checkedIn > baseIn
                ? theoretical - Math.log(ALLOWED_EXCESS) / Math.log(checkedIn / baseIn)
                : theoretical;
        double accepted = Math.max(0, Math.max(empirical, least));
        double exponent = Precision.roundTo(accepted, 0.01);
        List<Step> working = List.of(
                Step.of("A1.4.2", "Empirical exponent q, from the mean strength of each size")
                        .gives(empirical),
                Step.of("A1.4.3", "Theoretical exponent Q, from a Weibull fit to the base size")
                        .with("weibull_shape", fittedM)
                        .gives(theoretical),
                Step.of("A1.4.5", "The least exponent whose curve is within 5 % above the theoretical one")
                        .with("checked_at_in", checkedIn)
                        .gives(least),
                Step.of("A1.4.6", "Volume exponent: the greater of that and q, to two decimals")
                        .with("unrounded", accepted)
                        .gives(exponent));
        Double m = exponent > 0 ? WeibullShape.exponent(key, 1) / exponent : null;
        return new VolumeExponent(exponent, m, true, working);
    }
}
