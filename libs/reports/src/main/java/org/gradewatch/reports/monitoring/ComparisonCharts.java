package org.gradewatch.reports.monitoring;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.BelowLevel;
import org.gradewatch.standards.d1990.comparison.Distribution;
import org.gradewatch.standards.d1990.comparison.GroupBelowLevel;
import org.gradewatch.standards.d1990.comparison.GroupShift;
import org.gradewatch.standards.d1990.comparison.ProofLoading;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.standards.specimens.Property;

/** The plots of a comparison as SVG, for reports and pages. */
public final class ComparisonCharts {
    static final int MOST_MILLS = 40;

    private static final int TAIL_PCT = 15;

    private record MillBar(String name, double pct) {}

    private final StressUnit unit;
    private final int widthPx;
    private final int heightPx;

    public ComparisonCharts(StressUnit unit, int widthPx, int heightPx) {
        this.unit = unit;
        this.widthPx = widthPx;
        this.heightPx = heightPx;
    }

    /** Both cumulative distributions. Under a proof load they end at its level, and survivors are open marks. */
    public String overlay(PropertyResult result) {
        return cumulative(result, "Cumulative distributions of ", 100).svg();
    }

    /** Empty when a side is too small to have a 5th percentile, or has it above a proof level. */
    public Optional<String> lowerTail(PropertyResult result) {
        if (result.fifthPercentileChangePct() == null) {
            return Optional.empty();
        }
        return Optional.of(cumulative(result, "The lower tails of ", TAIL_PCT)
                .horizontal(result.proofLoading() == null ? "5 %" : "", Tone.QUIET, 5)
                .svg());
    }

    /**
     * The lowest mills' medians against the baseline's or, under a proof load, how much of each broke below its level.
     * Empty when no mill is named.
     */
    public Optional<String> mills(PropertyResult result) {
        ProofLoading proof = result.proofLoading();
        if (proof != null) {
            return millsBelowLevel(result, proof);
        }
        List<MillBar> bars = result.mills().stream()
                .sorted(Comparator.comparingDouble(GroupShift::medianChangePct))
                .map(mill -> new MillBar(mill.name(), mill.medianChangePct()))
                .toList();
        double wholePct = Objects.requireNonNull(result.shift()).medianChangePct();
        String description = "Each mill's median " + result.property().label() + " against the baseline's";
        return byMill(description, "Median against baseline (%)", bars)
                .map(chart ->
                        chart.horizontal("Whole sample", Tone.MAIN, wholePct).svg());
    }

    private Optional<String> millsBelowLevel(PropertyResult result, ProofLoading proof) {
        List<MillBar> bars = proof.mills().stream()
                .sorted(Comparator.comparingDouble(GroupBelowLevel::belowPct).reversed())
                .map(mill -> new MillBar(mill.name(), mill.belowPct()))
                .toList();
        double baselinePct = 100.0 * proof.baseline().piecesBelow() / result.nBaseline();
        String description = "Each mill's pieces with " + result.property().label() + " below the proof level";
        return byMill(description, "Broke below the level (%)", bars)
                .map(chart -> chart.horizontal("Whole baseline", Tone.MAIN, baselinePct)
                        .svg());
    }

    private Optional<Chart> byMill(String description, String yTitle, List<MillBar> weakestFirst) {
        List<MillBar> mills = weakestFirst.stream().limit(MOST_MILLS).toList();
        if (mills.isEmpty()) {
            return Optional.empty();
        }
        List<Point> bars = IntStream.range(0, mills.size())
                .mapToObj(place -> new Point(place, mills.get(place).pct()))
                .toList();
        return Optional.of(new Chart(description, "Mill", yTitle)
                .size(widthPx, heightPx)
                .categories(mills.stream().map(MillBar::name).toList())
                .bars("", Tone.SECOND, bars, 0.7));
    }

    /** Over dates where they span a year, and else sample by sample. */
    public String trend(Trend trend) {
        List<LocalDate> days = trend.slopePctPerYear() == null ? null : trend.testedOn();
        List<Point> shifts = IntStream.range(0, trend.shiftsPct().size())
                .mapToObj(place -> new Point(
                        days == null ? place : (double) days.get(place).toEpochDay(),
                        trend.shiftsPct().get(place)))
                .toList();
        Tone tone = trend.warns() ? Tone.ALARM : Tone.SECOND;
        String label = trend.property().label();
        Chart chart = new Chart(
                        "The shift in " + label + " of each sample",
                        days == null ? "Sample, oldest first" : "Tested",
                        "Shift in " + label + " (%)")
                .size(widthPx, heightPx)
                .horizontal("Baseline", Tone.MAIN, 0)
                .line("", tone, shifts)
                .points("", tone, shifts);
        return (days == null
                        ? chart.categories(IntStream.rangeClosed(1, shifts.size())
                                .mapToObj(String::valueOf)
                                .toList())
                        : chart.dates(days.get(0), days.get(days.size() - 1)))
                .svg();
    }

    private Chart cumulative(PropertyResult result, String description, int upToPct) {
        Property property = result.property();
        Chart chart = new Chart(
                        description + property.label() + ", baseline and new", title(property), "Pieces below (%)")
                .size(widthPx, heightPx)
                .yRange(0, upToPct);
        ProofLoading proof = result.proofLoading();
        if (proof == null) {
            Distribution before = Objects.requireNonNull(result.baselineDistribution());
            Distribution now = Objects.requireNonNull(result.newDistribution());
            return chart.line("Baseline", Tone.MAIN, curve(before.percentiles(), property, upToPct))
                    .line("New sample", Tone.SECOND, curve(now.percentiles(), property, upToPct));
        }
        List<Point> oldSurvivors = survivors(proof.baseline(), property, upToPct);
        List<Point> newSurvivors = survivors(proof.newSample(), property, upToPct);
        chart.line("Baseline", Tone.MAIN, curve(proof.baseline().percentiles(), property, upToPct))
                .line("New sample", Tone.SECOND, curve(proof.newSample().percentiles(), property, upToPct))
                .rings(newSurvivors.isEmpty() ? "Survived" : "", Tone.MAIN, oldSurvivors)
                .rings("Survived", Tone.SECOND, newSurvivors);
        return oldSurvivors.isEmpty() && newSurvivors.isEmpty()
                ? chart
                : chart.vertical("", Tone.QUIET, shown(Objects.requireNonNull(result.censoredAtPsi()), property));
    }

    private List<Point> survivors(BelowLevel side, Property property, int upToPct) {
        return side.survivorMarks().stream()
                .filter(mark -> mark.rankPct() <= upToPct)
                .map(mark -> new Point(shown(mark.psi(), property), mark.rankPct()))
                .toList();
    }

    private List<Point> curve(SortedMap<Integer, Double> percentiles, Property property, int upToPct) {
        return percentiles.headMap(upToPct + 1).entrySet().stream()
                .map(percentile -> new Point(shown(percentile.getValue(), property), percentile.getKey()))
                .toList();
    }

    /** Seven-digit moduli would crowd the axis, so they are in thousands. */
    double shown(double value, Property property) {
        return switch (property) {
            case SPECIFIC_GRAVITY -> value;
            case MOE -> unit.fromPsi(value) / 1000;
            default -> unit.fromPsi(value);
        };
    }

    String title(Property property) {
        return switch (property) {
            case SPECIFIC_GRAVITY -> "Specific gravity";
            case MOE -> "Adjusted MOE (1,000 " + unit.label() + ")";
            default -> "Adjusted " + property.label() + " (" + unit.label() + ")";
        };
    }
}
