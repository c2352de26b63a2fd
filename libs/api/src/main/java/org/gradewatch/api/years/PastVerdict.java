package org.gradewatch.api.years;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.d1990.comparison.MakeUp;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;

/**
 * What a program found in an earlier year's sample. It moved nothing.
 *
 * @param results one for each watched property that the sample measured
 * @param sound by the checks of a verdict, for those properties
 */
public record PastVerdict(
        String sample,
        LocalDate testedOn,
        String study,
        int version,
        List<Property> low,
        boolean sound,
        List<PropertyResult> results,
        MakeUp baselineMakeUp,
        MakeUp newMakeUp,
        List<Diagnostic> diagnostics) {

    public PastVerdict dated(LocalDate day) {
        return new PastVerdict(
                sample, day, study, version, low, sound, results, baselineMakeUp, newMakeUp, diagnostics);
    }
}
