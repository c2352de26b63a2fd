package org.gradewatch.standards.d1990.comparison;

import org.gradewatch.standards.working.Diagnostic;

/** Picks one finding out of a comparison. */
final class Findings {
    private Findings() {}

    static Diagnostic check(Comparison comparison, String name) {
        return comparison.diagnostics().stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Advice advice(PropertyResult result, AdviceKind kind) {
        return result.advice().stream()
                .filter(advice -> advice.kind() == kind)
                .findFirst()
                .orElseThrow();
    }
}
