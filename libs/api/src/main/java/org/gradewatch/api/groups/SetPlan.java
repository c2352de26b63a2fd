package org.gradewatch.api.groups;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/** What setting up a {@link ProgramSet} does, or would do. If one program has an obstacle, none is set up. */
public record SetPlan(int version, List<String> species, List<Planned> programs) {
    /** @param approvedOn present if it watches against approved values */
    public record Planned(
            String name,
            Grade grade,
            NominalSize size,
            @Nullable UntestedCell untested,
            @Nullable LocalDate approvedOn,
            @Nullable LocalDate dueOn,
            FiveYearClock.@Nullable Phase clock,
            @Nullable String obstacle) {
        public Planned blockedBy(String cause) {
            return new Planned(name, grade, size, untested, approvedOn, dueOn, clock, cause);
        }
    }

    /** Empty if nothing stands in the way. */
    public Optional<String> refusal() {
        List<String> obstacles = programs.stream()
                .filter(one -> one.obstacle() != null)
                .map(one -> one.grade() + " " + one.size() + ": " + one.obstacle())
                .toList();
        return obstacles.isEmpty()
                ? Optional.empty()
                : Optional.of("Nothing was set up. " + String.join(" ", obstacles));
    }
}
