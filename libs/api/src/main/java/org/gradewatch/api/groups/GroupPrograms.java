package org.gradewatch.api.groups;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * Every program of a group, in brief.
 *
 * @param offers newer versions that some of them are not on yet
 * @param warnings where a study's latest version and the group differ in their species
 */
public record GroupPrograms(List<Watcher> programs, List<MoveOffer> offers, List<String> warnings) {
    /** @param version absent while it waits for its baseline */
    public record Watcher(
            String name,
            Grade grade,
            NominalSize size,
            List<Property> properties,
            String study,
            @Nullable Integer version,
            Stage stage,
            @Nullable UntestedCell untested,
            boolean needsAttention,
            boolean behind,
            int verdictCount,
            @Nullable LocalDate dueOn) {}

    /** @param programs how many are on an older version */
    public record MoveOffer(String study, int version, int programs) {}
}
