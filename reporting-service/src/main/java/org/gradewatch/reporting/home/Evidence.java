package org.gradewatch.reporting.home;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import org.gradewatch.events.Json;
import org.gradewatch.reports.monitoring.ComparisonCharts;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.PropertyResult;

/**
 * What a low verdict found, in a few figures and one plot.
 *
 * @param low the properties that reached the action level, the greatest loss first
 * @param chart of the first of them, as SVG
 */
record Evidence(String sample, List<PropertyResult> low, String chart) {
    private static final int CHART_WIDTH = 440;
    private static final int CHART_HEIGHT = 240;

    static Evidence of(JsonNode lowVerdict, StressUnit unit) {
        List<PropertyResult> low = lowVerdict
                .required("results")
                .valueStream()
                .map(json -> Json.read(json, PropertyResult.class))
                .filter(PropertyResult::actionLevelReached)
                .sorted(Comparator.comparing(PropertyResult::shiftPct, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        return new Evidence(
                lowVerdict.required("sample").asText(),
                low,
                new ComparisonCharts(unit, CHART_WIDTH, CHART_HEIGHT).overlay(low.get(0)));
    }
}
