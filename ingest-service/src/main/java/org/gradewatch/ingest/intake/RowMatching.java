package org.gradewatch.ingest.intake;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * Which rows of a file are those of an earlier one, each row being a number. A value that each file has once ties two
 * rows together, and a tie spreads to equal neighbours (Heckel, Communications of the ACM 21(4), 1978). Unlike a
 * shortest edit, this finds little in two unrelated files of coarse values, and takes no longer for them.
 */
final class RowMatching {
    static final int NONE = -1;

    private static final double BEYOND_CHANCE = 0.001;

    private final int[] earlier;
    private final int[] copy;
    private final int[] timesInEarlier;
    private final int[] timesInCopy;
    private final int[] tiedTo;
    private final boolean[] taken;

    RowMatching(long[] earlierRows, long[] copyRows) {
        long[] values = LongStream.concat(Arrays.stream(earlierRows), Arrays.stream(copyRows))
                .sorted()
                .toArray();
        earlier = ranks(earlierRows, values);
        copy = ranks(copyRows, values);
        timesInEarlier = times(earlier, values.length);
        timesInCopy = times(copy, values.length);
        tiedTo = new int[copy.length];
        taken = new boolean[earlier.length];
        Arrays.fill(tiedTo, NONE);

        spread(-1, -1, 1);
        int[] place = new int[values.length];
        IntStream.range(0, earlier.length).forEach(at -> place[earlier[at]] = at);
        for (int row = 0; row < copy.length; row++) {
            int value = copy[row];
            if (timesInEarlier[value] == 1 && timesInCopy[value] == 1 && free(place[value], row)) {
                tie(place[value], row);
                spread(place[value], row, 1);
                spread(place[value], row, -1);
            }
        }
    }

    /** The earlier row that this row of the copy is, or {@link #NONE}. */
    int earlierOf(int row) {
        return tiedTo[row];
    }

    boolean keepsOrder() {
        int[] ties = Arrays.stream(tiedTo).filter(at -> at != NONE).toArray();
        return IntStream.range(1, ties.length).allMatch(i -> ties[i - 1] < ties[i]);
    }

    boolean standsWhereItStood(int row) {
        return equalAt(row, row);
    }

    /** Whether the row is tied next to where it stood, or next to another tie. */
    boolean wasShifted(int row) {
        return tiedTo[row] != NONE && (Math.abs(tiedTo[row] - row) == 1 || follows(row) || follows(row + 1));
    }

    /** Whether the row follows one of its own value, in either file. Sorted files of coarse values agree in such rows. */
    boolean continuesARun(int row) {
        int at = standsWhereItStood(row) ? row : tiedTo[row];
        return (row > 0 && copy[row - 1] == copy[row]) || (at > 0 && earlier[at - 1] == earlier[at]);
    }

    /** How many rows the files have in common, in any order. */
    int shared() {
        return IntStream.range(0, timesInCopy.length)
                .map(value -> Math.min(timesInEarlier[value], timesInCopy[value]))
                .sum();
    }

    /** How often the longer file repeats itself tells how often an unrelated row would be found in it. */
    boolean sharesMoreThanChance() {
        int[] times = earlier.length >= copy.length ? timesInEarlier : timesInCopy;
        int twins = Arrays.stream(times).filter(count -> count > 1).sum();
        double chance = (twins + 0.25) / (Math.max(earlier.length, copy.length) + 1);
        var found = new BinomialDistribution(null, Math.min(earlier.length, copy.length), chance);
        return 1 - found.cumulativeProbability(shared() - 1) < BEYOND_CHANCE;
    }

    private boolean follows(int row) {
        return row > 0 && row < copy.length && tiedTo[row - 1] != NONE && tiedTo[row] == tiedTo[row - 1] + 1;
    }

    /** Passes over one changed row where the two after it agree. */
    private void spread(int from, int fromRow, int step) {
        for (int at = from + step, row = fromRow + step; free(at, row); at += step, row += step) {
            if (equalAt(at, row)) {
                tie(at, row);
            } else if (!equalAt(at + step, row + step) || !equalAt(at + 2 * step, row + 2 * step)) {
                return;
            }
        }
    }

    private boolean within(int at, int row) {
        return at >= 0 && at < earlier.length && row >= 0 && row < copy.length;
    }

    private boolean free(int at, int row) {
        return within(at, row) && !taken[at] && tiedTo[row] == NONE;
    }

    private boolean equalAt(int at, int row) {
        return within(at, row) && earlier[at] == copy[row];
    }

    private void tie(int at, int row) {
        tiedTo[row] = at;
        taken[at] = true;
    }

    private static int[] ranks(long[] rows, long[] sortedValues) {
        return Arrays.stream(rows)
                .mapToInt(value -> Arrays.binarySearch(sortedValues, value))
                .toArray();
    }

    private static int[] times(int[] ranks, int values) {
        int[] times = new int[values];
        Arrays.stream(ranks).forEach(rank -> times[rank]++);
        return times;
    }
}
