package org.gradewatch.reports.charts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range and its labelled ticks. */
record Axis(double least, double most, List<Tick> ticks, boolean named) {
    record Tick(double value, String label) {}

    /** Widens the range to whole steps of 1, 2 or 5 times a power of ten. */
    static Axis covering(double least, double most, int aboutTicks) {
        double margin = most - least > 1e-9 * Math.abs(most) ? 0 : most == 0 ? 1 : Math.abs(most) / 10;
        BigDecimal step = roundStep((most - least + 2 * margin) / Math.max(aboutTicks, 2));
        BigDecimal first = multiple(least - margin, step, RoundingMode.FLOOR);
        BigDecimal last = multiple(most + margin, step, RoundingMode.CEILING);
        String format = "%,." + Math.max(0, step.stripTrailingZeros().scale()) + "f";
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value = first; value.compareTo(last) <= 0; value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), String.format(Locale.US, format, value)));
        }
        return new Axis(first.doubleValue(), last.doubleValue(), ticks, false);
    }

    /** From a New Year to a New Year, or by months if the dates are under two years apart. */
    static Axis ofDates(LocalDate first, LocalDate last, int aboutTicks) {
        boolean byYear = !last.isBefore(first.plusYears(2));
        long months = ChronoUnit.MONTHS.between(first, last) + 1;
        int step = byYear
                ? 12 * Math.max(1, roundStep(months / 12.0 / aboutTicks).intValue())
                : IntStream.of(1, 3, 6)
                        .filter(some -> months <= some * (aboutTicks - 2L))
                        .findFirst()
                        .orElse(12);
        var label = DateTimeFormatter.ofPattern(byYear ? "uuuu" : "MMM uuuu", Locale.ENGLISH);
        int month = first.getYear() * 12 + first.getMonthValue() - 1;
        List<Tick> ticks = new ArrayList<>();
        for (month -= month % step;
                ticks.isEmpty() || ticks.get(ticks.size() - 1).value() <= last.toEpochDay();
                month += step) {
            LocalDate day = LocalDate.of(month / 12, month % 12 + 1, 1);
            ticks.add(new Tick((double) day.toEpochDay(), label.format(day)));
        }
        return new Axis(ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), ticks, false);
    }

    static Axis named(List<String> names) {
        List<Tick> ticks = IntStream.range(0, names.size())
                .mapToObj(place -> new Tick(place, names.get(place)))
                .toList();
        return new Axis(-0.6, names.size() - 0.4, ticks, true);
    }

    /** From 0 at the least to 1 at the most. */
    double share(double value) {
        return (value - least) / (most - least);
    }

    int longestLabel() {
        return ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    }

    private static BigDecimal roundStep(double rough) {
        int power = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, power);
        double round = DoubleStream.of(1, 2, 5)
                .filter(step -> leading <= step * 1.2)
                .findFirst()
                .orElse(10);
        return BigDecimal.valueOf((long) round).scaleByPowerOfTen(power);
    }

    private static BigDecimal multiple(double value, BigDecimal step, RoundingMode direction) {
        return BigDecimal.valueOf(value).divide(step, 0, direction).multiply(step);
    }
}
