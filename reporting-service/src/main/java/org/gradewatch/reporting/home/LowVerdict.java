package org.gradewatch.reporting.home;

import java.util.Comparator;
import java.util.List;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.reports.monitoring.ComparisonCharts;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.jspecify.annotations.Nullable;

/**
 * What a low verdict found, in a few figures and one plot.
 *
 * @param low the properties that reached the action level, the greatest loss first
 * @param chart of the first of them, as SVG
 */
public record LowVerdict(String sample, List<PropertyResult> low, String chart) {
    private static final int CHART_WIDTH = 440;
    private static final int CHART_HEIGHT = 240;

    static LowVerdict of(Verdict verdict, StressUnit unit) {
        List<PropertyResult> low = verdict.results().stream()
                .filter(PropertyResult::actionLevelReached)
                .sorted(Comparator.comparing(PropertyResult::shiftPct, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        return new LowVerdict(
                verdict.sample(), low, new ComparisonCharts(unit, CHART_WIDTH, CHART_HEIGHT).overlay(low.get(0)));
    }

    /** Absent if no design value rests on the property with the greatest loss. */
    public @Nullable DesignValueSupport supported() {
        return low.get(0).designValue();
    }
}
