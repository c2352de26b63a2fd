package org.gradewatch.monitoring.programs.verdicts;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** Trends over a program's latest verdicts against its pinned version (D1990 14.2.2). */
@Singleton
public class Trends {
    /** The 20 samples that a trend looks at, and one more for the trend before it. */
    private static final int VERDICTS_READ = 21;

    /** Enough to find those 20 among verdicts that have no shift. */
    private static final int VERDICTS_READ_FOR_REPORT = 100;

    private final Judgements judgements;

    Trends(Judgements judgements) {
        this.judgements = judgements;
    }

    public List<Trend> of(Program program) {
        return Trend.over(results(program));
    }

    /** Those that warn now and did not one sample ago, so that a lasting trend is told of once. */
    public List<Trend> newlyWarning(Program program) {
        List<List<PropertyResult>> results = results(program);
        List<Trend> before = Trend.over(results.subList(0, Math.max(0, results.size() - 1)));
        return Trend.over(results).stream()
                .filter(Trend::warns)
                .filter(now ->
                        before.stream().noneMatch(earlier -> earlier.warns() && earlier.property() == now.property()))
                .toList();
    }

    List<Trend> upTo(Program program, String sample) {
        VersionId baseline = judgements.requireVerdict(program, sample).baseline();
        return Trend.over(against(baseline, judgements.verdictsThrough(program, sample, VERDICTS_READ_FOR_REPORT)));
    }

    private List<List<PropertyResult>> results(Program program) {
        return against(program.state().pinned(), judgements.latestVerdicts(program, VERDICTS_READ));
    }

    private static List<List<PropertyResult>> against(@Nullable VersionId baseline, List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.baseline().equals(baseline))
                .map(Verdict::results)
                .toList();
    }
}
