package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The statistics that a lab may print below one column of pieces. They serve only to recognise such a row. */
public final class ResultTally {
    public enum Statistic {
        MEAN,
        DEVIATION,
        SUM,
        /** A count, an extreme, a percentile and the like, which prove nothing alone: pieces do tie. */
        OTHER
    }

    /** @param chance how likely a piece is to come as close to that statistic */
    public record Match(Statistic statistic, double chance) {}

    private static final int MOST_ORDERED = 5000;
    private static final double CHANCE_OF_OTHER = 0.1;
    /** At its mean, a normal density is one over this many standard deviations. */
    private static final double SPREAD = 2.5;

    private static final double FIFTH = 0.05;
    private static final double Z_FIFTH = 1.645;

    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private final List<Double> first = new ArrayList<>();
    private double squares;
    private double step = Double.MAX_VALUE;
    private double lastDigit = Double.MAX_VALUE;

    void add(Figure figure) {
        double before = values.getAverage();
        values.accept(figure.value());
        squares += (figure.value() - before) * (figure.value() - values.getAverage());
        step = step > figure.lastDigit() ? Math.min(step, figure.step()) : step;
        lastDigit = Math.min(lastDigit, figure.lastDigit());
        if (first.size() < MOST_ORDERED) {
            first.add(figure.value());
        }
    }

    long count() {
        return values.getCount();
    }

    /** Whether a number has more decimals than any piece. */
    boolean isFiner(Figure figure) {
        return count() > 0 && figure.lastDigit() < lastDigit;
    }

    @Nullable
    Match match(Figure figure) {
        long n = count();
        if (n < 2) {
            return null;
        }
        double deviation = Math.sqrt(squares / (n - 1));
        List<Map.Entry<Statistic, Double>> telling = List.of(
                Map.entry(Statistic.MEAN, values.getAverage()),
                Map.entry(Statistic.DEVIATION, deviation),
                Map.entry(Statistic.DEVIATION, Math.sqrt(squares / n)),
                Map.entry(Statistic.SUM, values.getSum()));
        for (Map.Entry<Statistic, Double> statistic : telling) {
            double window = window(figure, statistic.getValue());
            if (window > 0) {
                double width = isFiner(figure) ? window : Math.max(window, Math.min(step, figure.step()));
                return new Match(statistic.getKey(), Math.min(1, width / (SPREAD * deviation)));
            }
        }
        return others(deviation).anyMatch(other -> window(figure, other) > 0)
                ? new Match(Statistic.OTHER, CHANCE_OF_OTHER)
                : null;
    }

    /**
     * The width of the narrowest rounding that makes a figure of a statistic; zero if none does. The statistic may have
     * been worked from the pieces before they were rounded, and may itself be rounded to three figures.
     */
    private double window(Figure figure, double statistic) {
        double needed = 2 * Math.abs(figure.value() - statistic) - 1e-9 * Math.abs(statistic);
        double own = Math.max(figure.lastDigit(), Math.min(figure.step(), Math.abs(figure.value()) / 100));
        double widest = own + 2 * lastDigit / Math.sqrt((double) count());
        return needed <= figure.lastDigit() ? figure.lastDigit() : needed <= widest ? widest : 0;
    }

    private DoubleStream others(double deviation) {
        double n = (double) count();
        double mean = values.getAverage();
        double[] sorted =
                first.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        DoubleStream spreads = DoubleStream.of(deviation, Math.sqrt(squares / n))
                .flatMap(s -> DoubleStream.of(s * s, s / mean, 100 * s / mean, s / Math.sqrt(n), mean - Z_FIFTH * s));
        return DoubleStream.concat(
                spreads,
                DoubleStream.of(
                        n,
                        values.getMin(),
                        values.getMax(),
                        values.getMax() - values.getMin(),
                        atRank(sorted, (n + 1) / 2),
                        atRank(sorted, (n + 1) / 4),
                        atRank(sorted, (n + 3) / 4),
                        atRank(sorted, (3 * n + 1) / 4),
                        atRank(sorted, (3 * n + 3) / 4),
                        atRank(sorted, FIFTH * (n + 1)),
                        atRank(sorted, FIFTH * (n - 1) + 1)));
    }

    private static double atRank(double[] sorted, double rank) {
        double place = Math.max(0, Math.min(rank, sorted.length) - 1);
        double below = sorted[(int) place];
        return below + (place - Math.floor(place)) * (sorted[(int) Math.ceil(place)] - below);
    }
}
