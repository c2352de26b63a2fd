package org.gradewatch.reporting.programs;

import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.standards.d1990.stages.VersionId;

/** Warns that the values which a verdict calls published are no longer the latest. */
public final class Superseded {
    private Superseded() {}

    /** Empty while the verdict's version is the one watched, and the latest of its study. */
    public static Optional<String> warning(ProgramView program, Verdict verdict) {
        boolean approved = verdict.values().stream().anyMatch(value -> value.approvedOn() != null);
        String quoted = (approved ? "The baseline here is " : "The published values quoted here are those of ")
                + verdict.baseline() + ". ";
        var watched = new VersionId(program.study(), Objects.requireNonNull(program.version()));
        if (!watched.equals(verdict.baseline())) {
            return Optional.of(quoted + "The program has since moved to " + watched + ".");
        }
        return Optional.ofNullable(program.newerVersion())
                .map(newer ->
                        quoted + "Version " + newer.version() + " is now the latest published. " + newer.nextStep());
    }
}
