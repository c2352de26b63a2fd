package org.gradewatch.monitoring.programs.verdicts;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.years.DatedSample;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.years.DatedSamples;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** Trends over the dates of a program's samples that were judged against one version (D1990 14.2.2). */
@Singleton
public class Trends {

    /** Enough to find the 20 that a trend looks at among samples that have no shift in its property. */
    private static final int SAMPLES_READ = 100;

    private final Judgements judgements;
    private final DatedSamples dated;

    Trends(Judgements judgements, DatedSamples dated) {
        this.judgements = judgements;
        this.dated = dated;
    }

    public List<Trend> of(Program program) {
        return over(program.state().pinned(), dated.latest(program, null, true, SAMPLES_READ));
    }

    /**
     * Those that warn with this sample and did not without it, so that a lasting trend is told of once. Past samples
     * are left out, as they must neither raise an alert nor silence one.
     */
    public List<Trend> newlyWarning(Program program, String sample) {
        List<DatedSample> live = dated.latest(program, null, false, SAMPLES_READ);
        List<Trend> before = over(
                program.pinned(),
                live.stream().filter(one -> !one.sample().equals(sample)).toList());
        return over(program.pinned(), live).stream()
                .filter(Trend::warns)
                .filter(now ->
                        before.stream().noneMatch(earlier -> earlier.warns() && earlier.property() == now.property()))
                .toList();
    }

    List<Trend> upTo(Program program, String sample) {
        return over(
                judgements.requireVerdict(program, sample).baseline(),
                dated.latest(program, sample, true, SAMPLES_READ));
    }

    /** The properties come in a fixed order, whichever the earliest years measured. */
    private static List<Trend> over(@Nullable VersionId baseline, List<DatedSample> samples) {
        return Trend.overDates(samples.stream()
                .filter(sample -> sample.figures().baseline().equals(baseline))
                .flatMap(sample -> sample.figures().results().stream()
                        .flatMap(result -> Stream.ofNullable(result.shiftPct())
                                .map(pct -> new Trend.DatedShift(result.property(), sample.testedOn(), pct))))
                .sorted(Comparator.comparingInt(shift -> ProgramDefinition.WATCHABLE.indexOf(shift.property())))
                .toList());
    }
}
