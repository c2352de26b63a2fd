package org.gradewatch.derivation.studies;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.working.Diagnostic;

/** What only a study can get wrong. Nothing is added when all is well, so that a draft equals what derive prints. */
public final class InputChecks {
    private static final int MOST_LISTED = 50;

    private InputChecks() {}

    public static DerivationResult addedTo(DerivationResult result, StudyInputs inputs, CountedPieces pieces) {
        List<Diagnostic> checks = new ArrayList<>();
        List<String> empty = inputs.samples().stream()
                .filter(input -> input.count() == 0)
                .map(Input::sample)
                .toList();
        fail(checks, "samples_arrived", "7.1", "No specimen has arrived for", empty);
        List<String> voided = inputs.samples().stream()
                .flatMap(input -> input.voidedSpecimenIds().stream().map(id -> id + " of " + input.sample()))
                .toList();
        fail(checks, "voided_specimens", "5.1.2", "Voided, and so left out", voided);
        List<String> rejected = inputs.unresolvedRejections().entrySet().stream()
                .map(sample -> sample.getKey() + " (" + sample.getValue() + ")")
                .toList();
        fail(checks, "unresolved_rejections", "7.1.2", "Closed with rejected rows, which may be weak pieces", rejected);
        fail(
                checks,
                "repeated_specimens",
                "7.1.2",
                "Also in another sample with the same values, and so counted once",
                pieces.repeated().stream()
                        .map(piece -> piece.specimenId() + " of " + piece.sample())
                        .toList());
        pieces.replacedTwice("7.1.2").ifPresent(checks::add);
        checks.addAll(result.diagnostics());
        return result.withDiagnostics(checks);
    }

    private static void fail(List<Diagnostic> checks, String name, String clause, String what, List<String> places) {
        if (!places.isEmpty()) {
            checks.add(Diagnostic.failed(name, clause, what + ": " + listed(places) + "."));
        }
    }

    public static String listed(List<String> items) {
        String shown = String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)));
        return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
    }
}
