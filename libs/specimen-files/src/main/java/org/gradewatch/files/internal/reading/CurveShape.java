package org.gradewatch.files.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gradewatch.standards.statistics.SortedSample;

/**
 * Tells one test's readings from a column of pieces by their numbers. Readings follow each other closely. So do sorted
 * pieces, but those neither start from no load nor keep step with a clock.
 */
public final class CurveShape {
    private static final int FEWEST_POINTS = 10;
    /** Pieces in no order differ from their neighbours by 1.13 standard deviations on average. */
    private static final double CLOSE = 0.55;

    private static final double NO_LOAD = 0.05;
    private static final double EVEN = 0.25;
    private static final double NEARLY_ALL = 0.8;

    private CurveShape() {}

    /**
     * @param others the columns that may hold a time or a movement
     * @param stride how many rows of the file each value stands for
     */
    public static boolean isCurve(double[] loads, List<double[]> others, int stride) {
        if (loads.length < FEWEST_POINTS || !followClosely(loads)) {
            return false;
        }
        boolean clocked = others.stream()
                .anyMatch(other -> other.length * NEARLY_ALL <= loads.length
                        && other.length >= loads.length * NEARLY_ALL
                        && isClock(other, stride));
        boolean sorted = isSorted(loads);
        boolean even = isEven(steps(loads));
        return startsFromNothing(loads) || (clocked ? !sorted || even : !sorted && (even || risesAndFalls(loads)));
    }

    /** True of a count and of a time, which are no loads. */
    public static boolean isOneWay(double[] values) {
        return Arrays.stream(steps(values)).allMatch(step -> step >= 0);
    }

    private static boolean followClosely(double[] values) {
        double meanStep = Arrays.stream(steps(values)).map(Math::abs).average().orElse(0);
        return meanStep < CLOSE * SortedSample.of(values).standardDeviation().orElseThrow();
    }

    private static boolean startsFromNothing(double[] loads) {
        double peak = Arrays.stream(loads).map(Math::abs).max().orElse(0);
        return Arrays.stream(loads).limit(3).allMatch(load -> Math.abs(load) < NO_LOAD * peak)
                && Arrays.stream(loads).limit(3).anyMatch(load -> Math.abs(load) < NO_LOAD * peak / 5);
    }

    /** Up to a peak and down again, by steps far too small for pieces in no order. */
    private static boolean risesAndFalls(double[] loads) {
        double[] sizes = Arrays.stream(loads).map(Math::abs).toArray();
        double peak = Arrays.stream(sizes).max().orElse(0);
        int top = (int) Arrays.stream(sizes).takeWhile(size -> size < peak).count();
        double[] fall = Arrays.copyOfRange(sizes, top, sizes.length);
        double largestStep = Arrays.stream(steps(sizes)).map(Math::abs).max().orElse(0);
        return fall.length >= FEWEST_POINTS && top >= FEWEST_POINTS && largestStep < NO_LOAD / 2 * peak;
    }

    /** A count of the rows rises evenly too, and so does the plotting position of sorted pieces. */
    private static boolean isClock(double[] values, int stride) {
        double[] steps = steps(values);
        double step = median(steps);
        boolean count = step == stride && values[0] >= 1 && values[0] == Math.rint(values[0]);
        double end = values[values.length - 1];
        boolean share = values[0] > 0 && DoubleStream.of(1, 100).anyMatch(all -> end <= all && end + 2 * step >= all);
        return step != 0
                && !count
                && !share
                && Arrays.stream(steps).filter(one -> one * step > 0).count() >= NEARLY_ALL * steps.length
                && isEven(steps);
    }

    private static boolean isEven(double[] steps) {
        double typical = median(Arrays.stream(steps).map(Math::abs).toArray());
        return median(Arrays.stream(steps(steps)).map(Math::abs).toArray()) < EVEN * typical;
    }

    /** Sorted as a whole or within groups: a step the other way is the jump to the next group, and stands alone. */
    private static boolean isSorted(double[] values) {
        double[] steps = steps(values);
        double way = Math.signum(Arrays.stream(steps).map(Math::signum).sum());
        int against = 0;
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] * way < 0 && (i + 1 == steps.length || steps[i + 1] * way < 0)) {
                return false;
            }
            against += steps[i] * way < 0 ? 1 : 0;
        }
        return way != 0 && against <= (1 - NEARLY_ALL) * steps.length;
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private static double median(double[] values) {
        return SortedSample.of(values).median();
    }
}
