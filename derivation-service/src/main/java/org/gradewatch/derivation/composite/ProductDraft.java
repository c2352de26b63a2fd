package org.gradewatch.derivation.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.composite.ProductDefinition;
import org.gradewatch.api.composite.ProductInput;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.studies.SampleStatus.SampleState;
import org.gradewatch.derivation.studies.SampleStatuses;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * A product's qualification from the specimens held now. A qualification has some hundreds of pieces, so it is worked
 * out when asked for, and can never be stale.
 *
 * @param problem why there is no result
 */
record ProductDraft(
        List<ProductInput> inputs,
        String digest,
        @Nullable Qualification result,
        @Nullable InvalidInputException problem) {
    private static final int MOST_SPECIMENS = 50_000;

    static ProductDraft of(
            ProductDefinition definition, HeldSamples held, HeldPieces pieces, List<ProductVersion> reduced) {
        List<ProductInput> inputs = new ArrayList<>();
        List<HeldSample> samples = new ArrayList<>();
        for (String name : definition.samples()) {
            Optional<HeldSample> sample = held.find(name);
            inputs.add(input(name, sample));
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
            return new ProductDraft(inputs, digest, null, e);
        }
    }

    /** Closing a sample does not change it, so a draft reviewed just before can still be published. */
    private static String digest(QualificationSettings settings, List<ProductInput> inputs) {
        return Digest.of(List.of(
                settings,
                inputs.stream()
                        .map(input -> Stream.concat(
                                        Stream.<Object>of(input.sample(), input.digest(), input.voidedSpecimenIds()),
                                        input.correctionIds().stream())
                                .toList())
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

    @Nullable
    String problemText() {
        return problem == null ? null : problem.field() + ": " + problem.getMessage();
    }

    @Nullable
    Message problemWording() {
        return problem == null ? null : Message.of("{}: {}", Labels.ofField(problem.field()), problem.said());
    }

    private static ProductInput input(String name, Optional<HeldSample> found) {
        SampleState state = SampleStatuses.of(name, found).state();
        if (found.isEmpty()) {
            return new ProductInput(name, state, 0, Digest.EMPTY, List.of(), 0, List.of());
        }
        HeldSample held = found.get();
        SampleClosed closing = held.closing();
        Selection now = Selection.of(held);
        return new ProductInput(
                name,
                state,
                held.count(),
                held.digest(),
                now.voidedIds(),
                closing == null ? 0 : closing.unresolvedRejections(),
                now.correctionIds());
    }
}
