package org.gradewatch.standards.d1990;

import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * The summary of one property in one cell (5.1.1). Labels the pieces lack, and figures for which they are too few,
 * are null. So are figures that would need the true strength of a piece that survived a proof load; the mean, median,
 * minimum and maximum, which cannot be null, are then NaN, and have no key in JSON.
 *
 * @param meanLowerPsi with {@code meanUpperPsi}, the 95 % interval on the mean
 * @param pointEstimatePsi of the 5th percentile
 * @param percentileInterval the 75 % interval on the 5th percentile
 * @param survivors how many of the pieces survived a proof load; null if none
 */
public record CellStatistics(
        @Nullable String species,
        @Nullable Grade grade,
        @Nullable NominalSize size,
        @Nullable String product,
        @Nullable Orientation orientation,
        Property property,
        int n,
        double meanPsi,
        @Nullable Double meanLowerPsi,
        @Nullable Double meanUpperPsi,
        double medianPsi,
        @Nullable Double standardDeviationPsi,
        double minimumPsi,
        double maximumPsi,
        @Nullable Double pointEstimatePsi,
        @Nullable Double toleranceLimitPsi,
        @Nullable Integer toleranceLimitRank,
        @Nullable PercentileInterval percentileInterval,
        @Nullable Integer survivors) {

    /** Of pieces that all broke. */
    public CellStatistics(
            @Nullable String species,
            @Nullable Grade grade,
            @Nullable NominalSize size,
            @Nullable String product,
            @Nullable Orientation orientation,
            Property property,
            int n,
            double meanPsi,
            @Nullable Double meanLowerPsi,
            @Nullable Double meanUpperPsi,
            double medianPsi,
            @Nullable Double standardDeviationPsi,
            double minimumPsi,
            double maximumPsi,
            @Nullable Double pointEstimatePsi,
            @Nullable Double toleranceLimitPsi,
            @Nullable Integer toleranceLimitRank,
            @Nullable PercentileInterval percentileInterval) {
        this(
                species,
                grade,
                size,
                product,
                orientation,
                property,
                n,
                meanPsi,
                meanLowerPsi,
                meanUpperPsi,
                medianPsi,
                standardDeviationPsi,
                minimumPsi,
                maximumPsi,
                pointEstimatePsi,
                toleranceLimitPsi,
                toleranceLimitRank,
                percentileInterval,
                null);
    }

    /** Null for a figure that survivors leave unknown, such as {@code known(cell.meanPsi())}. */
    public static @Nullable Double known(double figurePsi) {
        return Double.isNaN(figurePsi) ? null : figurePsi;
    }

    /** The coverage is the probability that these two ranks enclose the percentile. */
    public record PercentileInterval(double lowerPsi, double upperPsi, int lowerRank, int upperRank, double coverage) {}
}
