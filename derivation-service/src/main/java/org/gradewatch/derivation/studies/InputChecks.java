package org.gradewatch.derivation.studies;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.working.Diagnostic;

/** What only a study can get wrong. Nothing is added when all is well, so that a draft equals what derive prints. */
public final class InputChecks {
    private InputChecks() {}

    public static DerivationResult addedTo(DerivationResult result, StudyInputs inputs, CountedPieces pieces) {
        List<String> empty = inputs.samples().stream()
                .filter(input -> input.count() == 0)
                .map(Input::sample)
                .toList();
        List<Diagnostic> checks = new ArrayList<>();
        checks.add(Omissions.check("samples_arrived", "7.1", "No specimen has arrived for", empty));
        checks.addAll(pieces.diagnostics("5.1.2", "7.1.2"));
        checks.removeIf(check -> !check.blocks());
        checks.addAll(result.diagnostics());
        return result.withDiagnostics(checks);
    }
}
