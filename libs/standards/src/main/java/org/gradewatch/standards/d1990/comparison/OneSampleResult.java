package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import org.gradewatch.standards.specimens.Property;

/** One species' pieces held against a design value, where there is no baseline to rank them with. */
public record OneSampleResult(
        Property property, String species, int pieces, DesignValueSupport designValue, Advice advice) {
    /** The properties of which the advice warns. */
    public static List<Property> warnedOf(List<OneSampleResult> results) {
        return results.stream()
                .filter(result -> result.advice().warns())
                .map(OneSampleResult::property)
                .distinct()
                .toList();
    }
}
