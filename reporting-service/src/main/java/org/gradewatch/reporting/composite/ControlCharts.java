package org.gradewatch.reporting.composite;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.ControlPoint;

/**
 * The control charts of a line's newest lots.
 *
 * @param outdated how many of those lots a corrected rule would judge otherwise
 */
public record ControlCharts(int lotCount, long outdated, List<OfProperty> properties) {
    /** The charts are SVG. */
    public record OfProperty(CompositeProperty key, List<String> drawn) {}

    static ControlCharts of(List<Lot> newestFirst, long lotsOnLine, StressUnit unit) {
        Map<CompositeProperty, List<CompositeCharts.Charted>> byProperty = new EnumMap<>(CompositeProperty.class);
        for (int age = newestFirst.size() - 1; age >= 0; age--) {
            for (ControlPoint point : newestFirst.get(age).result().points()) {
                byProperty
                        .computeIfAbsent(point.key(), key -> new ArrayList<>())
                        .add(new CompositeCharts.Charted(Math.max(lotsOnLine, newestFirst.size()) - age, point));
            }
        }
        var charts = new CompositeCharts(unit);
        return new ControlCharts(
                newestFirst.size(),
                newestFirst.stream().filter(lot -> !lot.ruleChanges().isEmpty()).count(),
                byProperty.entrySet().stream()
                        .map(lots -> new OfProperty(lots.getKey(), charts.control(lots.getKey(), lots.getValue())))
                        .toList());
    }
}
