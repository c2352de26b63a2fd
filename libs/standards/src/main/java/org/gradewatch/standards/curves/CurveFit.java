package org.gradewatch.standards.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The largest load of either sign, and the least-squares slope of load on deflection between 10 and 40 % of it, on the
 * rise that leads to it. Both are given as positive numbers.
 *
 * @param fittedPoints how many readings lie in that band
 */
public record CurveFit(
        double peakLoadLbf,
        @Nullable Double loadSlopeLbfPerIn,
        @Nullable Double determination,
        int fittedPoints,
        List<Diagnostic> diagnostics) {
    private static final double LOW = 0.1;
    private static final double HIGH = 0.4;
    /** A smaller change of load, as a share of the peak, may be noise. */
    private static final double NOISE = 0.05;
    /** A correlation of 0.99. */
    private static final double GOOD_FIT = 0.98;

    private static final double FALLEN = 0.98;
    private static final int FEWEST_POINTS = 3;
    private static final String SLOPE_FIT = "slope_fit";
    private static final String PEAK_REACHED = "peak_reached";
    private static final String ONE_LOADING = "one_loading";

    public CurveFit {
        diagnostics = List.copyOf(diagnostics);
    }

    /** @param points in the order of their recording */
    public static CurveFit of(List<LoadPoint> points) {
        double[] loads = points.stream().mapToDouble(LoadPoint::loadLbf).toArray();
        int top = 0;
        for (int i = 0; i < loads.length; i++) {
            top = Math.abs(loads[i]) > Math.abs(loads[top]) ? i : top;
        }
        if (loads.length == 0 || loads[top] == 0) {
            throw new InvalidInputException("points", "the curve has no load other than zero");
        }
        double peak = loads[top];
        double[] shares =
                Arrays.stream(loads).map(load -> Precision.clean(load / peak)).toArray();
        var line = new SimpleRegression();
        var covered = new DoubleSummaryStatistics();
        for (int i : band(shares, top)) {
            Double deflection = points.get(i).deflectionIn();
            if (deflection != null) {
                line.addData(deflection, loads[i]);
                covered.accept(shares[i]);
            }
        }
        boolean fitted = line.getN() >= FEWEST_POINTS && Math.abs(line.getSlope()) > 0;
        Diagnostic fit = points.stream().allMatch(point -> point.deflectionIn() == null)
                ? Diagnostic.notRun(SLOPE_FIT, "", "No deflection was read, so there is no slope.")
                : slopeFit(line, covered, fitted);
        return new CurveFit(
                Math.abs(peak),
                fitted ? Precision.clean(Math.abs(line.getSlope())) : null,
                fitted ? Precision.clean(line.getRSquare()) : null,
                (int) line.getN(),
                List.of(peakReached(shares, top), oneLoading(shares), fit));
    }

    /** Leaves out earlier cycles from no load, an unloading on the way, and a fall back into the band. */
    private static List<Integer> band(double[] shares, int top) {
        int start = top;
        while (start > 0 && shares[start] >= LOW - NOISE) {
            start--;
        }
        List<Integer> band = new ArrayList<>();
        double highest = 0;
        for (int i = start; i < top && shares[i] <= HIGH + NOISE; i++) {
            highest = Math.max(highest, shares[i]);
            if (shares[i] >= LOW && shares[i] <= HIGH && shares[i] >= highest - NOISE) {
                band.add(i);
            }
        }
        return band;
    }

    private static Diagnostic slopeFit(SimpleRegression line, DoubleSummaryStatistics covered, boolean fitted) {
        if (!fitted) {
            return Diagnostic.failed(
                    SLOPE_FIT,
                    "",
                    "No slope: between 10 and 40 % of the peak "
                            + (line.getN() < FEWEST_POINTS
                                    ? "there are fewer than " + FEWEST_POINTS + " readings."
                                    : "the load and the deflection do not change together."));
        }
        String found = String.format(
                Locale.ROOT,
                "R² is %.4f over %d readings from %.0f to %.0f %% of the peak.",
                line.getRSquare(),
                line.getN(),
                100 * covered.getMin(),
                100 * covered.getMax());
        if (line.getRSquare() < GOOD_FIT) {
            return Diagnostic.failed(SLOPE_FIT, "", "A poor fit, below " + GOOD_FIT + ": " + found);
        }
        return covered.getMax() - covered.getMin() < (HIGH - LOW) / 2
                ? Diagnostic.failed(SLOPE_FIT, "", "Less than half of the band from 10 to 40 % is covered: " + found)
                : Diagnostic.passed(SLOPE_FIT, "", found);
    }

    private static Diagnostic peakReached(double[] shares, int top) {
        if (top == 0 || shares[top - 1] < 0.5) {
            return Diagnostic.failed(
                    PEAK_REACHED, "", "No rise leads to the highest reading, so it may be a spike and not the peak.");
        }
        return Arrays.stream(shares, top, shares.length).anyMatch(share -> share < FALLEN)
                ? Diagnostic.passed(PEAK_REACHED, "", "The load falls after its peak.")
                : Diagnostic.failed(
                        PEAK_REACHED, "", "The curve ends still rising or level, so the piece may carry more.");
    }

    /** A loading begins with a rise by 40 % of the peak, and ends with a fall by as much. */
    private static Diagnostic oneLoading(double[] shares) {
        int loadings = 0;
        boolean loaded = false;
        double turn = 0;
        for (double share : shares) {
            double size = Math.abs(share);
            if (Math.abs(size - turn) > HIGH && loaded == (size < turn)) {
                loaded = !loaded;
                loadings += loaded ? 1 : 0;
            }
            turn = loaded ? Math.max(turn, size) : Math.min(turn, size);
        }
        return loadings > 1
                ? Diagnostic.failed(
                        ONE_LOADING, "", "The load rises " + loadings + " times: these are cycles, or several pieces.")
                : Diagnostic.passed(ONE_LOADING, "", "The load rises once.");
    }
}
