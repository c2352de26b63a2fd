package org.gradewatch.derivation.products;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.events.Digest;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A product's qualification from the specimens held now. A qualification has some hundreds of pieces, so it is worked
 * out when asked for, and can never be stale.
 *
 * @param problem why there is no result, as "field: cause"
 */
record ProductDraft(
        List<ProductInput> inputs,
        String digest,
        @Nullable Qualification result,
        @Nullable String problem) {
    private static final int MOST_SPECIMENS = 50_000;

    static ProductDraft of(
            ProductDefinition definition, HeldSamples held, HeldPieces pieces, List<ProductVersion> reduced) {
        List<ProductInput> inputs = new ArrayList<>();
        List<HeldSample> samples = new ArrayList<>();
        for (String name : definition.samples()) {
            Optional<HeldSample> sample = held.find(name);
            inputs.add(ProductInput.of(name, sample));
            sample.ifPresent(samples::add);
        }
        QualificationSettings settings = definition.settingsOrDefaults();
        String digest = digest(settings, inputs);
        try {
            requireFewEnough(samples, pieces);
            return pieces.with(Selection.of(samples), counted -> {
                Qualification result = Qualification.of(counted.used(), settings);
                List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
                diagnostics.addAll(counted.diagnostics("6.1"));
                diagnostics.add(EarlierReductions.check(result, definition.samples(), reduced));
                return new ProductDraft(inputs, digest, result.withDiagnostics(diagnostics), null);
            });
        } catch (InvalidInputException e) {
            return new ProductDraft(inputs, digest, null, e.field() + ": " + e.getMessage());
        }
    }

    /** Closing a sample does not change it, so a draft reviewed just before can still be published. */
    private static String digest(QualificationSettings settings, List<ProductInput> inputs) {
        return Digest.of(List.of(
                settings,
                inputs.stream()
                        .map(input -> List.of(input.sample(), input.digest(), input.voidedSpecimenIds()))
                        .toList()));
    }

    private static void requireFewEnough(List<HeldSample> samples, HeldPieces pieces) {
        if (samples.stream().mapToLong(HeldSample::count).sum() > MOST_SPECIMENS) {
            throw new InvalidInputException(
                    "samples", "a qualification takes at most 50,000 specimens; routine tests go to a production line");
        }
        pieces.refusal(samples).ifPresent(reason -> {
            throw new InvalidInputException("samples", reason);
        });
    }
}
