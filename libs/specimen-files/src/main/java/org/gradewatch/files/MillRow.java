package org.gradewatch.files;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One mill of a file. What the file leaves blank is null or empty.
 *
 * @param place such as "line 7"
 * @param productionMmbf in million board feet a year, from a column that names no year
 */
public record MillRow(
        String place,
        String code,
        @Nullable String name,
        @Nullable String region,
        @Nullable Double productionMmbf,
        Map<Integer, Double> productionByYear,
        List<String> species,
        @Nullable Boolean active) {

    public MillRow {
        productionByYear = Collections.unmodifiableMap(new TreeMap<>(productionByYear));
        species = List.copyOf(species);
    }
}
