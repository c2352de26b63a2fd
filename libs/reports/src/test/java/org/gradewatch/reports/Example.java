package org.gradewatch.reports;

import java.util.List;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;

/** What the example template prints. */
record Example(String name, double fbPsi, List<Diagnostic> checks, List<Step> steps) {
    Report in(StressUnit unit) {
        return Report.of("example", unit, this);
    }
}
