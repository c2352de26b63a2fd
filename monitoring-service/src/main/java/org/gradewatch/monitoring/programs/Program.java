package org.gradewatch.monitoring.programs;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.Retirement;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Property;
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
        @Nullable String fault,
        @Nullable Retirement retirement) {

    public boolean retired() {
        return retirement != null;
    }

    public void requireActive() {
        if (retired()) {
            throw Problem.conflict("The program " + name
                    + " is retired, so nothing was done. Set up another to watch this lumber again.");
        }
    }

    /** Until it has judged a sample or left Stage 1, its definition can be corrected. */
    public boolean changeable() {
        return !retired() && verdictCount == 0 && state.stage() == Stage.MONITORING && state.resumedAt() == null;
    }

    /** For a program that is no longer waiting for its baseline. */
    public VersionId pinned() {
        return Objects.requireNonNull(state.pinned(), "the program has no baseline yet");
    }

    /** Those of which a sample needs its full count: the suspects while confirming, and MOR and MOE too in Stage 2. */
    public List<Property> propertiesInQuestion() {
        return switch (state.stage()) {
            case CONFIRMING -> state.suspects();
            case EVALUATION ->
                Stream.concat(Stream.of(Property.MOR, Property.MOE), state.suspects().stream())
                        .distinct()
                        .toList();
            case MONITORING, REASSESSMENT -> definition.properties();
        };
    }

    /** The study whose design values the program watches now. */
    public String study() {
        return state.pinned() == null ? definition.study() : state.pinned().study();
    }

    public Program with(String newSubject, ProgramState newState) {
        return new Program(
                name, definition, setUpAt, newSubject, newState, nextPlace, verdictCount, latest, fault, retirement);
    }
}
