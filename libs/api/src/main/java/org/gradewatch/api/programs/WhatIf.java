package org.gradewatch.api.programs;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The values that a program's samples would support without some of their pieces. It is stored nowhere.
 *
 * @param exploration always true, with {@code caution} in words: these are not design values
 * @param pieces those of the program's cell in the samples
 * @param keptUnknown pieces that were kept because they do not give what was asked about, by field
 * @param mills with {@code regions}, how many pieces each has in the samples
 * @param checks of the pieces that are kept, and {@code unrunChecks} those that D1990 requires and they do not allow
 */
public record WhatIf(
        boolean exploration,
        String caution,
        List<String> samples,
        int pieces,
        int leftOut,
        Map<String, Integer> keptUnknown,
        List<Explored> values,
        SortedMap<String, Integer> mills,
        SortedMap<String, Integer> regions,
        List<Diagnostic> checks,
        List<Diagnostic> unrunChecks) {

    /** @param all with {@code without}, absent if no such piece measured the property */
    public record Explored(
            Property property,
            @Nullable Double publishedPsi,
            @Nullable Supported all,
            @Nullable Supported without) {}

    /** @param value absent for specific gravity */
    public record Supported(
            int pieces, @Nullable Double shiftPct, @Nullable DesignValueSupport value) {}
}
