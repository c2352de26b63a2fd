package org.gradewatch.monitoring.programs;

import java.time.Instant;
import java.util.Objects;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/**
 * A program as it was read.
 *
 * @param subject the cell in words, such as "Pine A No.2 2x4"
 * @param nextPlace the sample of the series whose turn it is
 * @param fault why the version that arrived cannot serve as the baseline
 */
public record Program(
        String name,
        ProgramDefinition definition,
        Instant setUpAt,
        String subject,
        ProgramState state,
        int nextPlace,
        int verdictCount,
        @Nullable LatestVerdict latest,
        @Nullable String fault) {

    /** For a program that is no longer waiting for its baseline. */
    public VersionId pinned() {
        return Objects.requireNonNull(state.pinned(), "the program has no baseline yet");
    }

    /** The study whose design values the program watches now. */
    public String study() {
        return state.pinned() == null ? definition.study() : state.pinned().study();
    }

    public Program with(String newSubject, ProgramState newState) {
        return new Program(name, definition, setUpAt, newSubject, newState, nextPlace, verdictCount, latest, fault);
    }
}
