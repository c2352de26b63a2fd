package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * Whether a property drifts down from sample to sample (D1990 14.2.2), which no single verdict need show.
 *
 * @param shiftsPct the shifts of the latest 20 samples that have one, oldest first
 * @param slopePctPerSample the Theil-Sen slope; null for a single sample
 * @param pValue of the one-sided Mann-Kendall test; null under four samples, which can show nothing at 0.05
 */
public record Trend(
        Property property,
        List<Double> shiftsPct,
        @Nullable Double slopePctPerSample,
        @Nullable Double pValue,
        boolean warns,
        String message) {

    public Trend {
        shiftsPct = List.copyOf(shiftsPct);
    }

    /** A trend for each property, from the results of samples judged against one baseline, oldest first. */
    public static List<Trend> over(List<List<PropertyResult>> samples) {
        List<PropertyResult> results = samples.stream()
                .flatMap(List::stream)
                .filter(result -> result.shiftPct() != null)
                .toList();
        return results.stream()
                .map(PropertyResult::property)
                .distinct()
                .map(property -> TrendCheck.of(
                        property,
                        results.stream()
                                .filter(result -> result.property() == property)
                                .flatMap(result -> Stream.ofNullable(result.shiftPct()))
                                .toList()))
                .toList();
    }
}
