package org.gradewatch.events;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * A program judged a closed sample. The whole verdict is in the monitoring service's API.
 *
 * @param stage the program's, after the verdict
 * @param resultsWithoutShift proof-loaded strengths of which too few pieces broke to estimate one; null if none
 */
public record VerdictGiven(
        String program,
        String sample,
        String study,
        int version,
        Grade grade,
        NominalSize size,
        List<Result> results,
        boolean sound,
        Stage stage,
        Instant judgedAt,
        @Nullable List<ResultWithoutShift> resultsWithoutShift)
        implements Event {
    public static final EventType<VerdictGiven> TYPE =
            new EventType<>("org.gradewatch.verdict-given.v1", Topic.VERDICTS, VerdictGiven.class);

    /**
     * @param shiftPct the Hodges-Lehmann shift, as a percentage of the baseline's median; under a proof load, the
     *     change that the pieces below its level show
     */
    public record Result(
            Property property, int nBaseline, int nNew, double pValue, boolean actionLevelReached, double shiftPct) {}

    /** Kept apart because consumers rely on every {@link Result} having a shift. */
    public record ResultWithoutShift(
            Property property, int nBaseline, int nNew, double pValue, boolean actionLevelReached) {}

    public VerdictGiven {
        Objects.requireNonNull(program, "program");
        Objects.requireNonNull(sample, "sample");
        results = List.copyOf(results);
        resultsWithoutShift =
                resultsWithoutShift == null || resultsWithoutShift.isEmpty() ? null : List.copyOf(resultsWithoutShift);
    }

    /** Every result has a shift. */
    public VerdictGiven(
            String program,
            String sample,
            String study,
            int version,
            Grade grade,
            NominalSize size,
            List<Result> results,
            boolean sound,
            Stage stage,
            Instant judgedAt) {
        this(program, sample, study, version, grade, size, results, sound, stage, judgedAt, null);
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return program;
    }
}
