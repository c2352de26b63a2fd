package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Placements;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;

/**
 * Pieces from one mill are alike, which makes the Wilcoxon test fire too often. This check counts each mill once:
 * Welch's one-sided t test on the mills' mean ranks.
 */
final class MillLevelCheck {
    static final int FEWEST_MILLS = 3;

    private MillLevelCheck() {}

    static Advice of(Measurements baseline, Measurements sample, boolean actionLevelReached) {
        var pooled = new Placements(baseline.pooledWith(sample));
        double[] before = meanRanksByMill(baseline, pooled);
        double[] now = meanRanksByMill(sample, pooled);
        if (before.length < FEWEST_MILLS || now.length < FEWEST_MILLS) {
            return Advice.notRun(
                    AdviceKind.MILL_LEVEL,
                    "it needs " + FEWEST_MILLS + " named mills on each side, and the baseline has " + before.length
                            + " and the sample " + now.length);
        }
        if (allEqual(before) && allEqual(now)) {
            return Advice.notRun(AdviceKind.MILL_LEVEL, "the mills do not differ from one another");
        }
        double t = new TTest().t(now, before);
        double pValue = ActionLevel.oneSided(t, new TTest().tTest(now, before));
        boolean warns = ActionLevel.reachedBy(pValue);
        Step working = Step.of("advice", "Welch's t on the mills' mean ranks")
                .with("baseline_mills", before.length)
                .with("new_mills", now.length)
                .with("pieces_without_mill", withoutMill(baseline) + withoutMill(sample))
                .with("baseline_mean_rank", StatUtils.mean(before))
                .with("new_mean_rank", StatUtils.mean(now))
                .gives(t);
        String message = Sentences.sentence(
                "Counting each mill once (%d against %d), the sample is %s the baseline (%s).%s",
                now.length,
                before.length,
                Sentences.below(warns, t),
                Sentences.pValue(pValue),
                actionLevelReached && !warns ? " The verdict could come from which mills were sampled." : "");
        return new Advice(AdviceKind.MILL_LEVEL, warns, pValue, message, working);
    }

    private static double[] meanRanksByMill(Measurements side, Placements pooled) {
        return side.by(Specimen::mill).values().stream()
                .map(mill -> Arrays.stream(mill).map(pooled::shareBelow).toArray())
                .mapToDouble(shares -> StatUtils.mean(shares) * pooled.size() + 0.5)
                .toArray();
    }

    private static boolean allEqual(double[] values) {
        return Precision.clean(StatUtils.min(values)) == Precision.clean(StatUtils.max(values));
    }

    private static int withoutMill(Measurements side) {
        return (int)
                side.pieces().stream().filter(piece -> piece.mill() == null).count();
    }
}
