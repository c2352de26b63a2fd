package org.gradewatch.standards.d1990;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gradewatch.standards.d1990.internal.adjusting.Survivors;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/**
 * The adjusted values of one cell, thinned for plotting (5.2).
 *
 * @param points of the cumulative distribution, at rank/(n + 1); when thinned, densest in the lower tail
 * @param toleranceLimitPsi of this cell
 * @param characteristicValuePsi the final tolerance limit of its grade
 * @param survivors how many of the pieces survived a proof load; null if none
 */
public record CellDistribution(
        String species,
        Grade grade,
        NominalSize size,
        Property property,
        int n,
        List<Point> points,
        List<Bin> histogram,
        @Nullable Double toleranceLimitPsi,
        @Nullable Double characteristicValuePsi,
        @Nullable Integer survivors) {

    /** Of pieces that all broke. */
    public CellDistribution(
            String species,
            Grade grade,
            NominalSize size,
            Property property,
            int n,
            List<Point> points,
            List<Bin> histogram,
            @Nullable Double toleranceLimitPsi,
            @Nullable Double characteristicValuePsi) {
        this(species, grade, size, property, n, points, histogram, toleranceLimitPsi, characteristicValuePsi, null);
    }

    private static final int MOST_POINTS = 200;
    private static final int ABOUT_BINS = 20;

    /** A piece that survived a proof load is placed at the stress that it carried. */
    public record Point(
            double valuePsi, double fraction, @Nullable Boolean survived) {

        /** A piece that broke. */
        public Point(double valuePsi, double fraction) {
            this(valuePsi, fraction, null);
        }
    }

    /** Includes its lower end. The count includes the survivors. */
    public record Bin(
            double fromPsi,
            double toPsi,
            int count,
            @Nullable Integer survivors) {

        /** Of pieces that all broke. */
        public Bin(double fromPsi, double toPsi, int count) {
            this(fromPsi, toPsi, count, null);
        }
    }

    static CellDistribution of(TestCell cell, @Nullable Double characteristicValuePsi) {
        SortedSample values = cell.readings().adjusted();
        Survivors survivors = cell.survivors();
        return new CellDistribution(
                cell.species(),
                cell.grade(),
                cell.size(),
                cell.property(),
                values.size(),
                points(values, survivors.ranksIn(values)),
                histogram(values, survivors),
                survivors.ifExact(values, values.toleranceLimit()),
                characteristicValuePsi,
                survivors.countIfAny());
    }

    private static List<Point> points(SortedSample values, Set<Integer> survivorRanks) {
        int n = values.size();
        IntStream ranks = n <= MOST_POINTS
                ? IntStream.rangeClosed(1, n)
                : IntStream.range(0, MOST_POINTS)
                        .map(i -> 1 + (int) Math.round((n - 1) * Math.pow(i / (MOST_POINTS - 1.0), 2)));
        // The lowest survivor marks where the distribution stops being known, so thinning keeps it.
        return IntStream.concat(ranks, survivorRanks.stream().mapToInt(Integer::intValue).min().stream())
                .distinct()
                .sorted()
                .mapToObj(rank ->
                        new Point(values.atRank(rank), rank / (n + 1.0), survivorRanks.contains(rank) ? true : null))
                .toList();
    }

    private static List<Bin> histogram(SortedSample values, Survivors survivors) {
        double least = values.atRank(1);
        double most = values.atRank(values.size());
        double width = roundWidth(Math.max(1, (most - least) / ABOUT_BINS));
        List<Bin> bins = new ArrayList<>();
        for (double from = Math.floor(least / width) * width; from <= most; from += width) {
            int survived = survivors.countBelow(from + width) - survivors.countBelow(from);
            bins.add(new Bin(
                    from,
                    from + width,
                    values.countBelow(from + width) - values.countBelow(from),
                    survived == 0 ? null : survived));
        }
        return List.copyOf(bins);
    }

    /** The next of 1, 2 or 5 times a power of ten. */
    private static double roundWidth(double width) {
        double power = Math.pow(10, Math.floor(Math.log10(width)));
        double leading = width / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }
}
