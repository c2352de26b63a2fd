package org.gradewatch.standards.d1990.comparison;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;

/** The exact Mann-Kendall test for a fall. D1990 14.2.2 names no method, so this one is our choice. */
final class TrendCheck {
    /** Years of steady samples would otherwise drown a recent drift. */
    private static final int LATEST = 20;

    private static final int FEWEST = 4;

    private static final double DAYS_A_YEAR = 365.25;

    private TrendCheck() {}

    static Trend of(Property property, List<Double> allShiftsPct) {
        List<Double> shifts = allShiftsPct.subList(Math.max(0, allShiftsPct.size() - LATEST), allShiftsPct.size());
        double[] slopes = pairwiseSlopes(shifts);
        if (shifts.size() < FEWEST) {
            String message = Sentences.sentence(
                    "A trend in %s needs %d samples; so far it has %d.", property.label(), FEWEST, shifts.size());
            Double slope = slopes.length == 0 ? null : new Median().evaluate(slopes);
            return new Trend(property, shifts, slope, null, false, message);
        }
        double slope = new Median().evaluate(slopes);
        // A tied pair does not count as a fall, so ties never make a trend.
        int falls = (int) Arrays.stream(slopes).filter(pair -> pair < 0).count();
        double pValue = chanceOfAtLeast(falls, shifts.size());
        boolean warns = ActionLevel.reachedBy(pValue);
        String message = warns
                ? Sentences.sentence(
                        "%s has fallen by about %.1f %% a sample over the last %d samples (%s).",
                        property.label(), -slope, shifts.size(), Sentences.pValue(pValue))
                : Sentences.sentence(
                        "%s has not fallen steadily enough over the last %d samples to show a trend (%s).",
                        property.label(), shifts.size(), Sentences.pValue(pValue));
        return new Trend(property, shifts, slope, pValue, warns, message);
    }

    /** The test needs only the order. Samples are years apart or days, so the rate is by the year where it can be. */
    static Trend overDates(Property property, List<Trend.DatedShift> oldestFirst) {
        List<Trend.DatedShift> shifts =
                oldestFirst.subList(Math.max(0, oldestFirst.size() - LATEST), oldestFirst.size());
        Trend inOrder =
                of(property, shifts.stream().map(Trend.DatedShift::shiftPct).toList());
        List<LocalDate> days = shifts.stream().map(Trend.DatedShift::testedOn).toList();
        LocalDate first = days.get(0);
        LocalDate last = days.get(days.size() - 1);
        Double perYear = last.isBefore(first.plusYears(1)) ? null : new Median().evaluate(yearlySlopes(shifts));
        Double pValue = inOrder.pValue();
        String message = inOrder.warns() && pValue != null && perYear != null && perYear < 0
                ? Sentences.sentence(
                        "%s has fallen by about %.1f %% a year over the last %d samples, from %d to %d (%s).",
                        property.label(),
                        -perYear,
                        days.size(),
                        first.getYear(),
                        last.getYear(),
                        Sentences.pValue(pValue))
                : inOrder.message();
        return new Trend(
                property,
                inOrder.shiftsPct(),
                inOrder.slopePctPerSample(),
                pValue,
                inOrder.warns(),
                message,
                days,
                perYear);
    }

    /** Two samples of one day give no slope. */
    private static double[] yearlySlopes(List<Trend.DatedShift> shifts) {
        return shifts.stream()
                .flatMapToDouble(later -> shifts.stream()
                        .filter(earlier -> earlier.testedOn().isBefore(later.testedOn()))
                        .mapToDouble(earlier -> (later.shiftPct() - earlier.shiftPct())
                                * DAYS_A_YEAR
                                / ChronoUnit.DAYS.between(earlier.testedOn(), later.testedOn())))
                .toArray();
    }

    private static double[] pairwiseSlopes(List<Double> shifts) {
        double[] clean = shifts.stream().mapToDouble(Precision::clean).toArray();
        return IntStream.range(0, clean.length)
                .boxed()
                .flatMapToDouble(later -> IntStream.range(0, later)
                        .mapToDouble(earlier -> (clean[later] - clean[earlier]) / (later - earlier)))
                .toArray();
    }

    /** In a random order, the k-th sample is below 0 to k − 1 of the earlier ones, each as likely as the others. */
    private static double chanceOfAtLeast(int falls, int samples) {
        double[] chances = {1};
        for (int sample = 2; sample <= samples; sample++) {
            var next = new double[chances.length + sample - 1];
            for (int before = 0; before < chances.length; before++) {
                for (int added = 0; added < sample; added++) {
                    next[before + added] += chances[before] / sample;
                }
            }
            chances = next;
        }
        return Math.min(1, Arrays.stream(chances, falls, chances.length).sum());
    }
}
