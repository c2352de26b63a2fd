package org.gradewatch.reporting.studies;

import java.util.List;
import org.gradewatch.reports.submission.ResultTable;
import org.gradewatch.reports.submission.ValueTables;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The diagnostics and the tables on the first tab of a draft or a version. */
public record ValueSheet(
        List<Diagnostic> diagnostics,
        List<UnrunCheck> unrun,
        ResultTable dry,
        ResultTable wet,
        ResultTable characteristic,
        DerivationSettings settings) {

    static @Nullable ValueSheet of(ShownResult shown) {
        DerivationResult result = shown.result();
        return result == null
                ? null
                : new ValueSheet(
                        result.diagnostics(),
                        UnrunCheck.among(result.diagnostics(), shown.reasons()),
                        ValueTables.design(result, Service.DRY),
                        ValueTables.design(result, Service.WET),
                        ValueTables.characteristic(result),
                        result.settings());
    }
}
