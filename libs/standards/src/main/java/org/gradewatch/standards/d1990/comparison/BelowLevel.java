package org.gradewatch.standards.d1990.comparison;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one side's adjusted strengths under a proof load. A figure that would need a piece from the level
 * upwards is absent, and so there is never a mean.
 *
 * @param piecesBelow those that broke below the level
 * @param percentiles by percent, for plotting
 * @param survivorMarks the lowest survivor and some others, evenly spread, for plotting
 */
public record BelowLevel(
        int piecesBelow,
        int survivors,
        @Nullable Double median,
        @Nullable Double fifthPercentile,
        @Nullable Double toleranceLimit,
        SortedMap<Integer, Double> percentiles,
        List<SurvivorMark> survivorMarks) {

    /** A survivor at the stress it bore, and the percentage of its side that was loaded no further. */
    public record SurvivorMark(double psi, double rankPct) {}

    public BelowLevel {
        percentiles = Collections.unmodifiableSortedMap(new TreeMap<>(percentiles));
        survivorMarks = List.copyOf(survivorMarks);
    }
}
