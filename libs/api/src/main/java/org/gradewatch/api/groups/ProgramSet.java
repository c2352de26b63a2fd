package org.gradewatch.api.groups;

import java.util.List;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * Programs for many cells of a group, each named like {@code PREFIX-no2-2x4}.
 *
 * @param version the study's latest, if absent
 * @param prefix the group's name, if absent
 * @param seriesPieces the pieces in a sample of each program's series, which bears the program's name; absent for no series
 */
public record ProgramSet(
        String study,
        @Nullable Integer version,
        List<GradeSize> cells,
        List<Property> properties,
        @Nullable String prefix,
        @Nullable Integer seriesPieces) {
    public ProgramSet on(int number) {
        return new ProgramSet(study, number, cells, properties, prefix, seriesPieces);
    }
}
