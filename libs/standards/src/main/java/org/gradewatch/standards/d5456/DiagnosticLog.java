package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;

/** Collects the diagnostics of one calculation, in the order they are met. */
final class DiagnosticLog {
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    void check(String name, String clause, boolean met, String message) {
        check(name, clause, met, Message.plain(message));
    }

    void check(String name, String clause, boolean met, Message message) {
        diagnostics.add(met ? Diagnostic.passed(name, clause, message) : Diagnostic.failed(name, clause, message));
    }

    void fail(String name, String clause, String message) {
        check(name, clause, false, message);
    }

    void notRun(String name, String clause, String message) {
        diagnostics.add(Diagnostic.notRun(name, clause, message));
    }

    /** A rule for every piece, which fails naming those that break it. */
    void require(String name, String clause, String rule, List<Specimen> offenders) {
        require(name, clause, Message.plain(rule), offenders);
    }

    void require(String name, String clause, Message rule, List<Specimen> offenders) {
        boolean met = offenders.isEmpty();
        check(
                name,
                clause,
                met,
                met ? rule : Message.of("{} Not so for {}.", rule, CompositePhrases.pieces(offenders)));
    }

    void addAll(DiagnosticLog more) {
        diagnostics.addAll(more.diagnostics);
    }

    List<Diagnostic> list() {
        return List.copyOf(diagnostics);
    }
}
