package org.gradewatch.reports.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.years.DatedSample;
import org.gradewatch.api.years.Timeline;
import org.gradewatch.api.years.YearFigures;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.SampleLevel;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** One property of all a program's samples by date, with intervals, the baseline and the published value. */
public final class YearsChart {

    private record Plotted(DatedSample sample, SampleLevel level, double value, boolean low) {}

    private final Timeline timeline;
    private final Property property;
    private final @Nullable String region;
    private final List<Plotted> plotted = new ArrayList<>();
    private final List<String> unplotted = new ArrayList<>();

    private YearsChart(Timeline timeline, Property property, @Nullable String region) {
        this.timeline = timeline;
        this.property = property;
        this.region = region;
        for (DatedSample sample : timeline.samples()) {
            YearFigures.BriefResult result = sample.figures().resultOf(property);
            if (result != null) {
                SampleLevel level = among(
                                Objects.requireNonNullElse(sample.figures().levels(), List.of()))
                        .orElse(null);
                if (level == null || level.value() == null) {
                    unplotted.add(sample.sample());
                } else {
                    // The verdict is of the whole sample, and says nothing of one region.
                    plotted.add(new Plotted(sample, level, level.value(), region == null && result.low()));
                }
            }
        }
    }

    /** One for each property, of one region or else of whole samples. */
    public static List<YearsChart> of(Timeline timeline, @Nullable String region) {
        return timeline.properties().stream()
                .map(property -> new YearsChart(timeline, property, region))
                .toList();
    }

    public Property property() {
        return property;
    }

    /** Empty if no sample has a figure to plot. */
    public Optional<String> svg(StressUnit unit, int widthPx, int heightPx) {
        if (plotted.isEmpty()) {
            return Optional.empty();
        }
        var scale = new ComparisonCharts(unit, widthPx, heightPx);
        List<DatedSample> all = timeline.samples();
        Chart chart = new Chart(
                        statistic() + " of " + property.label() + " in each sample, by date",
                        "Tested",
                        scale.title(property))
                .size(widthPx, heightPx)
                .dates(all.get(0).testedOn(), all.get(all.size() - 1).testedOn());
        baseline().ifPresent(value -> chart.horizontal("Baseline", Tone.MAIN, scale.shown(value, property)));
        published().ifPresent(value -> chart.horizontal("Published", Tone.SECOND, scale.shown(value, property)));
        List<Point> ends = plotted.stream()
                .flatMap(one -> Stream.concat(
                                Stream.ofNullable(one.level().lower()),
                                Stream.ofNullable(one.level().upper()))
                        .map(end -> point(one, end, scale)))
                .toList();
        return Optional.of(chart.whiskers(Tone.QUIET, ends)
                .rings("Past", Tone.MAIN, points(true, false, scale))
                .rings("Past, low", Tone.ALARM, points(true, true, scale))
                .points("Live", Tone.MAIN, points(false, false, scale))
                .points("Live, low", Tone.ALARM, points(false, true, scale))
                .svg());
    }

    /** What the chart shows, and whatever it lacks. */
    public String caption() {
        if (plotted.isEmpty() && unplotted.isEmpty()) {
            return "No sample has measured " + property.label() + ".";
        }
        boolean strength = SampleLevel.isFifthPercentile(property);
        String text = statistic() + " of " + property.label() + (region == null ? "" : " in the region " + region)
                + ", with its " + SampleLevel.CONFIDENCE_PCT + " % interval, which takes the pieces as independent."
                + (baseline().isEmpty()
                        ? " The baseline gives no such figure."
                        : " The baseline is " + (region == null ? "" : "that region's part of ") + "version "
                                + timeline.version() + " of " + timeline.study() + ".")
                + (strength && published().isPresent()
                        ? " “Published” is the 5th percentile that the design value stands for."
                        : "");
        return unplotted.isEmpty()
                ? text
                : text + " Not plotted, for too few pieces" + (strength ? " that broke" : "") + " or no figures: "
                        + named(unplotted) + ".";
    }

    private static String named(List<String> samples) {
        int shown = Math.min(samples.size(), 10);
        return String.join(", ", samples.subList(0, shown))
                + (shown < samples.size() ? " and " + (samples.size() - shown) + " more" : "");
    }

    private String statistic() {
        return SampleLevel.isFifthPercentile(property) ? "The 5th percentile" : "The mean";
    }

    private Optional<Double> baseline() {
        return among(timeline.baseline()).map(SampleLevel::value);
    }

    private Optional<Double> published() {
        return timeline.published().stream()
                .filter(level -> level.property() == property)
                .map(Timeline.PublishedLevel::value)
                .findFirst();
    }

    private Optional<SampleLevel> among(List<SampleLevel> levels) {
        return levels.stream()
                .filter(level -> level.property() == property && Objects.equals(level.region(), region))
                .findFirst();
    }

    private List<Point> points(boolean past, boolean low, ComparisonCharts scale) {
        return plotted.stream()
                .filter(one -> one.sample().past() == past && one.low() == low)
                .map(one -> point(one, one.value(), scale))
                .toList();
    }

    private Point point(Plotted one, double value, ComparisonCharts scale) {
        return new Point((double) one.sample().testedOn().toEpochDay(), scale.shown(value, property));
    }
}
