package org.gradewatch.standards.d1990;

import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * The most that one tested size lets its grade's tolerance limit be, at the characteristic size. A limit is null
 * where the cell is too small for it.
 *
 * @param n the pieces of the controlling species
 * @param upperLimitPsi the upper end of the 75 % interval on the 5th percentile (9.3)
 * @param capPsi for strengths only, the point estimate raised by 5 %, but by no more than 100 psi (12.6)
 * @param controls whether this cell lowered the grade to its final value
 * @param addedSpecies set where the pieces and the pooled limit are those of one species that joins a group (10.3.2)
 */
public record CellCheck(
        Grade grade,
        NominalSize size,
        Property property,
        int n,
        double pooledLimitPsi,
        @Nullable Integer upperRank,
        @Nullable Double upperLimitPsi,
        @Nullable Double pointEstimatePsi,
        @Nullable Double capPsi,
        boolean controls,
        @Nullable String addedSpecies) {

    /** Of the controlling species. */
    public CellCheck(
            Grade grade,
            NominalSize size,
            Property property,
            int n,
            double pooledLimitPsi,
            @Nullable Integer upperRank,
            @Nullable Double upperLimitPsi,
            @Nullable Double pointEstimatePsi,
            @Nullable Double capPsi,
            boolean controls) {
        this(
                grade,
                size,
                property,
                n,
                pooledLimitPsi,
                upperRank,
                upperLimitPsi,
                pointEstimatePsi,
                capPsi,
                controls,
                null);
    }
}
