package org.gradewatch.api.years;

import java.util.List;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.SampleLevel;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * What the chart and the trend need of a verdict, stored beside it.
 *
 * @param levels absent until they have been worked out for a verdict of an earlier release
 */
public record YearFigures(
        String study,
        int version,
        boolean sound,
        List<BriefResult> results,
        @Nullable List<SampleLevel> levels,
        @Nullable TestDates pieceDates) {

    public record BriefResult(
            Property property, int pieces, @Nullable Double shiftPct, double pValue, boolean low) {}

    public static YearFigures of(
            VersionId baseline,
            boolean sound,
            List<PropertyResult> results,
            @Nullable List<SampleLevel> levels,
            @Nullable TestDates dates) {
        List<BriefResult> brief = results.stream()
                .map(one -> new BriefResult(
                        one.property(), one.nNew(), one.shiftPct(), one.pValue(), one.actionLevelReached()))
                .toList();
        return new YearFigures(baseline.study(), baseline.version(), sound, brief, levels, dates);
    }

    public VersionId baseline() {
        return new VersionId(study, version);
    }

    /** Absent if the sample did not measure it. */
    public @Nullable BriefResult resultOf(Property property) {
        return results.stream()
                .filter(result -> result.property() == property)
                .findFirst()
                .orElse(null);
    }
}
