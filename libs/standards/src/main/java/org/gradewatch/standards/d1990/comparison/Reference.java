package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * What one property of a new sample is held against: the baseline's values, and the published design value.
 *
 * @param species those compared, whose values {@code baseline} holds
 * @param controlling the values of the species that control the property, against which the group's others are held;
 *     the same as {@code baseline} unless the settings name other species
 */
record Reference(
        Property property,
        List<String> species,
        Measurements baseline,
        Measurements controlling,
        @Nullable Double publishedPsi) {}
