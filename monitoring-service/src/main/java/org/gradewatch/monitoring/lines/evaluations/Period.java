package org.gradewatch.monitoring.lines.evaluations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Digest;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.CumulativeEvaluation;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.standards.d5456.ProductionLot;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The lots since a line's last cumulative evaluation, with their pieces.
 *
 * @param voided the specimens left out, as sample/specimen
 */
record Period(
        LineStanding standing,
        List<Lot> lots,
        List<ProductionLot> tests,
        List<String> voided,
        List<String> corrections,
        List<Diagnostic> inputChecks) {

    /** Does the work while the pieces have room in memory. */
    static <T> T with(
            LineStanding standing,
            List<Lot> lots,
            List<Amendment> withdrawals,
            HeldSamples held,
            HeldPieces pieces,
            Function<Period, T> work) {
        Map<String, List<Lot>> bySample = lots.stream()
                .collect(Collectors.groupingBy(lot -> lot.result().sample(), TreeMap::new, Collectors.toList()));
        List<Selection> samples = bySample.keySet().stream()
                .map(name -> Selection.of(held.find(name).orElseThrow()))
                .toList();
        return pieces.with(samples, counted -> {
            List<ProductionLot> tests = new ArrayList<>();
            bySample.forEach((name, ofSample) -> {
                Map<Optional<String>, List<Specimen>> byLot =
                        byCheckedLot(ofSample, counted.held(name), counted.used(name));
                for (Lot lot : ofSample) {
                    List<Specimen> used =
                            byLot.getOrDefault(Optional.ofNullable(lot.result().lot()), List.of());
                    tests.add(new ProductionLot(
                            lot.result().title(), used, lot.rejected(), Set.copyOf(lot.evaluatedFor())));
                }
            });
            List<Diagnostic> checks = new ArrayList<>(counted.diagnostics("10.3.2"));
            if (!withdrawals.isEmpty()) {
                checks.add(Omissions.check(
                        "withdrawn_samples",
                        "10.3.2",
                        "Samples that were withdrawn from the line, and are left out",
                        withdrawals.stream()
                                .map(one -> one.sample() + " (" + one.reason() + ")")
                                .toList()));
            }
            List<String> corrections = samples.stream()
                    .flatMap(one -> one.correctionIds().stream())
                    .toList();
            return work.apply(
                    new Period(standing, lots, tests, CountedPieces.paths(counted.voided()), corrections, checks));
        });
    }

    /** A correction that names a lot which is not among these counts in the lot of the piece that it replaces. */
    private static Map<Optional<String>, List<Specimen>> byCheckedLot(
            List<Lot> lots, List<Specimen> held, List<Specimen> used) {
        Set<Optional<String>> checked = lots.stream()
                .map(lot -> Optional.ofNullable(lot.result().lot()))
                .collect(Collectors.toSet());
        Map<String, Optional<String>> lotOf = new HashMap<>();
        for (Specimen piece : held) {
            Optional<String> named = Optional.ofNullable(piece.lot());
            lotOf.put(
                    piece.specimenId(), checked.contains(named) ? named : lotOf.getOrDefault(piece.replaces(), named));
        }
        return used.stream()
                .collect(Collectors.groupingBy(piece -> Objects.requireNonNull(lotOf.get(piece.specimenId()))));
    }

    /** Of everything that the evaluation rests on, so that an engineer records exactly what was reviewed. */
    String digest() {
        List<List<Object>> states = lots.stream()
                .map(lot -> List.<Object>of(lot.id(), lot.rejected(), lot.awaitsDecision(), lot.evaluatedFor()))
                .toList();
        return Digest.of(List.of(standing.line().version(), standing.plan(), states, voided, corrections));
    }

    CumulativeEvaluation evaluate(@Nullable Distribution chosen, Map<CompositeProperty, Double> reduceToPsi) {
        Distribution qualified = Objects.requireNonNullElse(standing.version().distribution(), Distribution.BEST_FIT);
        CumulativeEvaluation result = CumulativeEvaluation.of(
                standing.plan(), tests, Objects.requireNonNullElse(chosen, qualified), reduceToPsi);
        List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
        diagnostics.add(Omissions.check(
                "lots_decided",
                "10.5.2",
                "Lots that still await a decision, and count in full",
                lots.stream()
                        .filter(Lot::awaitsDecision)
                        .map(lot -> lot.result().title())
                        .toList()));
        diagnostics.addAll(inputChecks);
        return result.withDiagnostics(diagnostics);
    }
}
