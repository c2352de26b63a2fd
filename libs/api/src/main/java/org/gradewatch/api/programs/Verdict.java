package org.gradewatch.api.programs;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.events.Amendment;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.MakeUp;
import org.gradewatch.standards.d1990.comparison.OneSampleResult;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What a program found when it tested a closed sample against its baseline.
 *
 * @param outcome the type of the history entry that it gave
 * @param sound as judged, before any waiver
 * @param diagnostics first those that make the sample sound, then those that only inform
 * @param affected whether a specimen that it used has been voided since
 * @param softwareVersion the release that judged; absent for 0.1.0
 * @param oneSample in place of {@code results} where no Wilcoxon test was made. Such a verdict is never sound
 */
public record Verdict(
        String sample,
        String study,
        int version,
        Grade grade,
        NominalSize size,
        Instant judgedAt,
        Stage stageBefore,
        Stage stageAfter,
        String outcome,
        List<Property> low,
        boolean sound,
        List<PropertyResult> results,
        MakeUp baselineMakeUp,
        MakeUp newMakeUp,
        int unresolvedRejections,

        List<Diagnostic> diagnostics,
        boolean affected,
        List<Amendment> affectedBy,
        List<CheckWaiver> waivers,
        @Nullable String softwareVersion,
        @Nullable UntestedCell untested,
        @Nullable List<OneSampleResult> oneSample)
        implements Judged {
    /** The design values that the sample was held against. */
    public List<DesignValueSupport> values() {
        return Stream.concat(
                        results.stream().flatMap(result -> Stream.ofNullable(result.designValue())),
                        Stream.ofNullable(oneSample).flatMap(List::stream).map(OneSampleResult::designValue))
                .toList();
    }

    public boolean byAdviceAlone() {
        return oneSample != null;
    }

    public VersionId baseline() {
        return new VersionId(study, version);
    }

    public Comparison comparison() {
        return new Comparison(grade, size, results, baselineMakeUp, newMakeUp, diagnostics, untested, oneSample);
    }

    /** Absent if the sample had no pieces to compare for it. */
    public @Nullable PropertyResult resultOf(Property property) {
        return results.stream()
                .filter(result -> result.property() == property)
                .findFirst()
                .orElse(null);
    }
}
