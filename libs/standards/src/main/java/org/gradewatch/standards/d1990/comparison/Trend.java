package org.gradewatch.standards.d1990.comparison;

import java.time.LocalDate;
import java.util.Comparator;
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
 * @param testedOn the date of each shift; null for samples without dates
 * @param slopePctPerYear the Theil-Sen slope over those dates; null unless they span a year
 */
public record Trend(
        Property property,
        List<Double> shiftsPct,
        @Nullable Double slopePctPerSample,
        @Nullable Double pValue,
        boolean warns,
        String message,
        @Nullable List<LocalDate> testedOn,
        @Nullable Double slopePctPerYear) {

    public Trend {
        shiftsPct = List.copyOf(shiftsPct);
        testedOn = testedOn == null ? null : List.copyOf(testedOn);
    }

    /** A trend over samples without dates. */
    public Trend(
            Property property,
            List<Double> shiftsPct,
            @Nullable Double slopePctPerSample,
            @Nullable Double pValue,
            boolean warns,
            String message) {
        this(property, shiftsPct, slopePctPerSample, pValue, warns, message, null, null);
    }

    /** One sample's shift in one property. */
    public record DatedShift(Property property, LocalDate testedOn, double shiftPct) {}

    /** A trend for each property, by date. Shifts of one day keep the order in which they are given. */
    public static List<Trend> overDates(List<DatedShift> shifts) {
        return shifts.stream()
                .map(DatedShift::property)
                .distinct()
                .map(property -> TrendCheck.overDates(
                        property,
                        shifts.stream()
                                .filter(shift -> shift.property() == property)
                                .sorted(Comparator.comparing(DatedShift::testedOn))
                                .toList()))
                .toList();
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
