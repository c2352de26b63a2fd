package org.gradewatch.standards.d1990.comparison;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one side of a comparison is made of.
 *
 * @param pieces those of the cell and the species compared, which {@code species} counts by name
 * @param otherCells pieces left out for their grade or size
 * @param otherSpecies pieces of the cell that are left out of the verdict's test for their species
 * @param missingMoisture with the temperature count, {@code mills} and {@code regions}, over the whole species group
 * @param testedFlat pieces of the cell left out because they were tested flat; null in a result of release 0.1.0,
 *     which kept them in
 */
public record MakeUp(
        int pieces,
        int otherCells,
        int otherSpecies,
        int missingMoisture,
        int temperatureOutOfRange,
        SortedMap<String, Integer> species,
        SortedMap<String, Integer> mills,
        SortedMap<String, Integer> regions,
        @Nullable Integer testedFlat) {

    public MakeUp {
        species = Collections.unmodifiableSortedMap(new TreeMap<>(species));
        mills = Collections.unmodifiableSortedMap(new TreeMap<>(mills));
        regions = Collections.unmodifiableSortedMap(new TreeMap<>(regions));
    }

    /** With no count of the pieces tested flat. */
    public MakeUp(
            int pieces,
            int otherCells,
            int otherSpecies,
            int missingMoisture,
            int temperatureOutOfRange,
            SortedMap<String, Integer> species,
            SortedMap<String, Integer> mills,
            SortedMap<String, Integer> regions) {
        this(pieces, otherCells, otherSpecies, missingMoisture, temperatureOutOfRange, species, mills, regions, null);
    }
}
