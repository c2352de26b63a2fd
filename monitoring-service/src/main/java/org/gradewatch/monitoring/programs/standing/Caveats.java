package org.gradewatch.monitoring.programs.standing;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.programs.NewerVersion;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.standards.d1990.stages.TrackRecord;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * What must be said wherever a program's published values or its clock are shown.
 *
 * @param untestedApproval present if the five-year cycle began with no sound verdict on record
 */
public record Caveats(
        @Nullable NewerVersion newerVersion, @Nullable Message untestedApproval) {
    public static final Caveats NONE = new Caveats(null, null);

    static NewerVersion newerVersion(Program program, int version, List<ValueChange> values) {
        String message =
                "Version " + version + " of " + program.study() + " is now the latest published, but this program"
                        + " still judges against version " + program.pinned().version() + " and quotes its values.";
        String nextStep = switch (program.state().stage()) {
            case MONITORING -> "Move the program to version " + version + ".";
            case CONFIRMING, EVALUATION -> "Move the program to version " + version + " once it is back in monitoring.";
            case REASSESSMENT ->
                "Stage 3 must end first. If version " + version
                        + " was published before it began, name it in the reassessment's plan.";
        };
        return program.retired()
                ? new NewerVersion(
                        version,
                        "Version " + version + " of " + program.study() + " is now the latest published.",
                        "The program is retired, and does not follow it.",
                        values)
                : new NewerVersion(version, message, nextStep, values);
    }

    /** @param firstCycleStart by the first version that the program was on */
    static @Nullable Message untestedApproval(Program program, LocalDate firstCycleStart) {
        TrackRecord past = program.state().past();
        LocalDate runsFrom = Objects.requireNonNull(program.state().clock()).runsFrom();
        // Until an approval is recorded, only the set-up can have put the start off.
        boolean untested = past.approvedOn() == null ? runsFrom.isAfter(firstCycleStart) : past.approvedUntested();
        return untested
                ? Message.of(
                        "When the approval of {day} was recorded, no verdict since the approval before had passed the required checks.",
                        runsFrom)
                : null;
    }
}
