package org.gradewatch.reporting.programs;

import java.util.List;
import org.gradewatch.reports.monitoring.ComparisonCharts;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.jspecify.annotations.Nullable;

/** One property's result with its plots as SVG. A plot is absent where there are too few pieces or no mills. */
public record ResultView(
        PropertyResult result,
        boolean fallsShort,
        String overlay,
        @Nullable String lowerTail,
        @Nullable String byMill) {
    static final int CHART_WIDTH = 480;
    static final int CHART_HEIGHT = 290;
    private static final int MILL_CHART_WIDTH = 720;

    public static List<ResultView> of(List<PropertyResult> results, StressUnit unit) {
        return results.stream().map(result -> of(result, unit)).toList();
    }

    private static ResultView of(PropertyResult result, StressUnit unit) {
        ComparisonCharts half = halfWidth(unit);
        return new ResultView(
                result,
                result.designValue() != null && result.designValue().fallsShort(),
                half.overlay(result),
                half.lowerTail(result).orElse(null),
                new ComparisonCharts(unit, MILL_CHART_WIDTH, CHART_HEIGHT)
                        .mills(result)
                        .orElse(null));
    }

    static ComparisonCharts halfWidth(StressUnit unit) {
        return new ComparisonCharts(unit, CHART_WIDTH, CHART_HEIGHT);
    }
}
