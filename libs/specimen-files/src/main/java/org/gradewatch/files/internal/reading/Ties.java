package org.gradewatch.files.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.standards.statistics.SortedSample;

/** Judges whether the equal rows of a table are more, or more orderly, than rounding makes them. */
final class Ties {
    private static final int FEWEST_PIECES = 5;
    private static final int LONG_RUN = 6;
    private static final double UNLIKELY = 1e-3;
    /** Two normal values fall in one narrow step with the chance of its width over this many deviations. */
    private static final double SPREAD = 3.5;
    /** Strength and stiffness go together, which makes ties in both likelier. */
    private static final double CORRELATION = 3;

    private final List<List<String>> rows;
    /** Each row's place among the distinct rows, in the order in which they first appear. */
    private final int[] places;

    private final int[] copies;

    Ties(List<List<String>> rows) {
        this.rows = rows;
        Map<List<String>, Integer> seen = new HashMap<>();
        places = rows.stream()
                .mapToInt(row -> seen.computeIfAbsent(row, absent -> seen.size()))
                .toArray();
        copies = new int[seen.size()];
        Arrays.stream(places).forEach(place -> copies[place]++);
    }

    /** The smallest gap stands for the rounding, since values converted from another unit hide it. */
    static double chanceIn(double[] values) {
        double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
        if (distinct.length < 2) {
            return 1;
        }
        double gap = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElseThrow();
        double tied = Arrays.stream(values)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(Ties::pairs)
                .sum();
        double byRounding = Math.max(gap, usualStep(values))
                / (SPREAD * SortedSample.of(values).standardDeviation().orElseThrow());
        return Math.min(1, Math.max(byRounding, tied / pairs(values.length)));
    }

    /** The coarsest round step that four values in five keep, since one value typed more finely narrows the gap. */
    private static double usualStep(double[] values) {
        return DoubleStream.of(1000, 500, 100, 50, 10, 5, 1, 0.5, 0.1)
                .filter(step -> 5
                                * Arrays.stream(values)
                                        .filter(value -> Math.abs(Math.IEEEremainder(value, step)) < step * 1e-6)
                                        .count()
                        >= 4L * values.length)
                .findFirst()
                .orElse(0);
    }

    /** Whether a block of rows comes again in the same order, as when it was pasted twice. */
    boolean repeatARun() {
        int newest = -1;
        int run = 0;
        for (int i = 0; i < places.length; i++) {
            boolean again = places[i] <= newest;
            newest = Math.max(newest, places[i]);
            run = !again ? 0 : run > 0 && places[i] == places[i - 1] + 1 ? run + 1 : 1;
            if (run >= LONG_RUN && !isOrdered(rows.subList(i + 1 - run, i + 1))) {
                return true;
            }
        }
        return false;
    }

    /** @param tieChance how likely two different pieces are to be equal */
    boolean areBeyondChance(double tieChance) {
        long repeated = Arrays.stream(copies).filter(count -> count > 1).count();
        return copies.length >= FEWEST_PIECES
                && (Arrays.stream(copies).allMatch(count -> count == copies[0])
                        || isUnlikely(repeated, CORRELATION * tieChance * pairs(copies.length))
                        || standTogether());
    }

    /** In a table that is not sorted, equal pieces are no likelier to be neighbours than any others. */
    private boolean standTogether() {
        List<List<String>> runs = new ArrayList<>();
        Set<Integer> doubled = new HashSet<>();
        int[] apart = new int[copies.length];
        for (int i = 0; i < places.length; i++) {
            if (i > 0 && places[i] == places[i - 1]) {
                doubled.add(places[i]);
            } else {
                runs.add(rows.get(i));
                apart[places[i]]++;
            }
        }
        double tiesApart = Arrays.stream(apart).mapToDouble(Ties::pairs).sum();
        return !isOrdered(runs) && isUnlikely(doubled.size(), (tiesApart + 1) / pairs(runs.size()) * rows.size());
    }

    /** Whether some column of many values seldom turns from rising to falling; in no order it does at two steps in three. */
    private static boolean isOrdered(List<List<String>> rows) {
        Comparator<String> byValue = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        int width = rows.stream().mapToInt(List::size).min().orElse(0);
        for (int column = 0; column < width; column++) {
            int moves = 0;
            int turns = 0;
            int way = 0;
            for (int i = 1; i < rows.size(); i++) {
                int next = Integer.signum(byValue.compare(
                        padded(rows.get(i).get(column)), padded(rows.get(i - 1).get(column))));
                moves += Math.abs(next);
                turns += next * way < 0 ? 1 : 0;
                way = next == 0 ? way : next;
            }
            if (2 * moves >= rows.size() && 3 * turns <= moves) {
                return true;
            }
        }
        return false;
    }

    /** 46 and 45.5 compare as numbers once both have as many decimals. */
    private static String padded(String cell) {
        Double value = TypedNumber.quick(cell.replace(',', '.'), '.');
        return value == null ? cell : String.valueOf(Math.round(value * 1e6));
    }

    /** The upper tail of the Poisson distribution, by its first term and a geometric bound on the rest. */
    private static boolean isUnlikely(long count, double expected) {
        if (count <= expected) {
            return false;
        }
        double logTerm = -expected;
        for (long k = 1; k <= count; k++) {
            logTerm += Math.log(expected / k);
        }
        return Math.exp(logTerm) / (1 - expected / (count + 1)) < UNLIKELY;
    }

    private static double pairs(long count) {
        return count * (count - 1) / 2.0;
    }
}
