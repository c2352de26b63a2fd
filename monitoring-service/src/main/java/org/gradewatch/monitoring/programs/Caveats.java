package org.gradewatch.monitoring.programs;

import java.time.LocalDate;
import java.util.Objects;
import org.gradewatch.standards.d1990.stages.TrackRecord;
import org.jspecify.annotations.Nullable;

/**
 * What must be said wherever a program's published values or its clock are shown.
 *
 * @param untestedApproval present if the five-year cycle began with no sound verdict on record
 */
public record Caveats(
        @Nullable NewerVersion newerVersion, @Nullable String untestedApproval) {
    static final Caveats NONE = new Caveats(null, null);

    /** @param firstCycleStart by the first version that the program was on */
    static @Nullable String untestedApproval(Program program, LocalDate firstCycleStart) {
        TrackRecord past = program.state().past();
        LocalDate runsFrom = Objects.requireNonNull(program.state().clock()).runsFrom();
        // Until an approval is recorded, only the set-up can have put the start off.
        boolean untested = past.approvedOn() == null ? runsFrom.isAfter(firstCycleStart) : past.approvedUntested();
        return untested
                ? "The approval of " + runsFrom + " was recorded with no sound verdict on record since the one before."
                : null;
    }
}
