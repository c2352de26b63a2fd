package org.gradewatch.reporting.home;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.summaries.ShiftEvidence;
import org.gradewatch.reports.monitoring.ComparisonCharts;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.jspecify.annotations.Nullable;

/**
 * What the result behind a program's stage found, in a few figures and one plot.
 *
 * @param low the properties that reached the action level, the greatest loss first
 * @param supported the design value of the greatest loss, or with nothing low those that fall short
 * @param chart of the greatest loss, as SVG; absent if nothing is low
 */
public record LowVerdict(
        boolean ofEvaluation,
        List<String> samples,
        List<PropertyResult> low,
        List<Supported> supported,
        @Nullable String chart) {
    private static final int CHART_WIDTH = 440;
    private static final int CHART_HEIGHT = 240;

    /** @param label its symbol, with its cell where several were tested */
    public record Supported(String label, DesignValueSupport support) {}

    /** Empty if nothing is low or short. */
    static Optional<LowVerdict> of(ShiftEvidence evidence, StressUnit unit) {
        List<PropertyResult> low = evidence.cells().stream()
                .flatMap(cell -> cell.results().stream())
                .filter(PropertyResult::actionLevelReached)
                .sorted(Comparator.comparing(PropertyResult::shiftPct, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        List<Supported> supported = evidence.cells().stream()
                .flatMap(cell -> cell.designValues().stream()
                        .filter(value -> low.isEmpty()
                                ? value.fallsShort()
                                : value.equals(low.get(0).designValue()))
                        .filter(value -> value.supportedPsi() != null && value.publishedPsi() != null)
                        .map(value -> new Supported(
                                value.symbol() + (evidence.cells().size() > 1 ? " of " + cell.cell() : ""), value)))
                .toList();
        return low.isEmpty() && supported.isEmpty()
                ? Optional.empty()
                : Optional.of(new LowVerdict(
                        evidence.ofEvaluation(),
                        evidence.samples(),
                        low,
                        supported,
                        low.isEmpty()
                                ? null
                                : new ComparisonCharts(unit, CHART_WIDTH, CHART_HEIGHT).overlay(low.get(0))));
    }
}
