package org.gradewatch.api.programs;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.MakeUp;
import org.gradewatch.standards.d1990.comparison.OneSampleResult;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * New pieces of one cell against the pinned version.
 *
 * @param results of the properties that the version tested in this cell
 * @param designValues what the new pieces support, also where the version had no pieces to compare with
 * @param newMakeUp with {@code baselineMakeUp}, absent when nothing could be compared
 * @param oneSample present for a cell that is watched by advice alone
 */
public record CellResult(
        Grade grade,
        NominalSize size,
        List<PropertyResult> results,
        List<DesignValueSupport> designValues,
        @Nullable MakeUp baselineMakeUp,
        @Nullable MakeUp newMakeUp,
        List<Diagnostic> diagnostics,
        @Nullable List<OneSampleResult> oneSample) {

    /** A program makes these checks itself, by its own least count, and under the names that can be waived. */
    private static final Set<String> LEFT_TO_SOUNDNESS =
            Set.of("sample_size", "properties_compared", "new_moisture_missing", "new_temperature_out_of_range");

    public static CellResult of(Comparison comparison, List<DesignValueSupport> uncompared) {
        Stream<DesignValueSupport> compared =
                comparison.results().stream().flatMap(result -> Stream.ofNullable(result.designValue()));
        return new CellResult(
                comparison.grade(),
                comparison.size(),
                comparison.results(),
                Stream.concat(compared, uncompared.stream()).toList(),
                comparison.baselineMakeUp(),
                comparison.newMakeUp(),
                comparison.diagnostics().stream()
                        .filter(check -> !LEFT_TO_SOUNDNESS.contains(check.name()))
                        .toList(),
                comparison.oneSample());
    }

    public static CellResult withoutBaseline(GradeSize cell, List<DesignValueSupport> designValues) {
        var notRun = Diagnostic.notRun(
                "properties_compared", "14.2.3", "The pinned version has no pieces of " + cell + " to compare with.");
        return new CellResult(cell.grade(), cell.size(), List.of(), designValues, null, null, List.of(notRun), null);
    }

    /** None if nothing could be compared. */
    public List<Diagnostic> soundnessChecks() {
        return baselineMakeUp == null || newMakeUp == null
                ? List.of()
                : new Comparison(grade, size, results, baselineMakeUp, newMakeUp, diagnostics).soundnessChecks();
    }

    public GradeSize cell() {
        return new GradeSize(grade, size);
    }
}
