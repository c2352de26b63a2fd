package org.gradewatch.reports.monitoring;

import java.util.List;
import org.gradewatch.api.years.Timeline;
import org.gradewatch.reports.Report;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.ProofLoading;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.jspecify.annotations.Nullable;

/** The record of one monitoring sample against its baseline (D1990 Section 14). */
public final class MonitoringReport {
    private static final int HALF_PAGE_PX = 320;
    private static final int FULL_PAGE_PX = 650;
    private static final int HEIGHT_PX = 215;
    private static final int GROUPS_LISTED = 4;

    /** One property's part of the report. */
    private record Section(
            PropertyResult result,
            @Nullable Double shiftPct,
            @Nullable Double fifthPercentileChangePct,
            boolean fallsShort,
            String overlay,
            @Nullable String lowerTail,
            @Nullable String millChart,
            int millCount,
            boolean everyMillPlotted,
            List<?> mills,
            List<?> regions) {}

    private record TrendFigure(@Nullable String chart, String message) {}

    private record Content(
            Findings findings,
            String subject,
            String headline,
            String tone,
            List<Section> sections,
            List<TrendFigure> trends,
            List<TrendFigure> years) {}

    private MonitoringReport() {}

    public static Report of(Findings findings, StressUnit unit) {
        Comparison comparison = findings.comparison();
        var half = new ComparisonCharts(unit, HALF_PAGE_PX, HEIGHT_PX);
        var full = new ComparisonCharts(unit, FULL_PAGE_PX, HEIGHT_PX);
        List<Section> sections = comparison.results().stream()
                .map(result -> section(result, half, full))
                .toList();
        List<TrendFigure> trends = findings.trends().stream()
                .map(trend -> new TrendFigure(half.trend(trend), trend.message()))
                .toList();
        return Report.of(
                "monitoring/report",
                unit,
                new Content(
                        findings,
                        comparison.subject(),
                        comparison.headline(),
                        tone(comparison),
                        sections,
                        trends,
                        years(findings.years(), unit)));
    }

    /** None for a first sample, which the rest of the report shows. */
    private static List<TrendFigure> years(@Nullable Timeline timeline, StressUnit unit) {
        return timeline == null || timeline.samples().size() < 2
                ? List.of()
                : YearsChart.of(timeline, null).stream()
                        .map(chart -> new TrendFigure(
                                chart.svg(unit, FULL_PAGE_PX, HEIGHT_PX).orElse(null), chart.caption()))
                        .toList();
    }

    private static Section section(PropertyResult result, ComparisonCharts half, ComparisonCharts full) {
        ProofLoading proof = result.proofLoading();
        List<?> mills = proof == null ? result.mills() : proof.mills();
        List<?> regions = proof == null ? result.regions() : proof.regions();
        return new Section(
                result,
                result.shiftPct(),
                result.fifthPercentileChangePct(),
                result.designValue() != null && result.designValue().fallsShort(),
                half.overlay(result),
                half.lowerTail(result).orElse(null),
                full.mills(result).orElse(null),
                mills.size(),
                mills.size() <= ComparisonCharts.MOST_MILLS,
                mills.stream().limit(GROUPS_LISTED).toList(),
                regions.stream().limit(GROUPS_LISTED).toList());
    }

    private static String tone(Comparison comparison) {
        if (!comparison.lowProperties().isEmpty()) {
            return "bad";
        }
        return comparison.allClear() ? "good" : "warn";
    }
}
