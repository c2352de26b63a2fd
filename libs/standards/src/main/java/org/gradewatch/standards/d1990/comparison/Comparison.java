package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * A new sample of one cell against its baseline (D1990 14.2.3).
 *
 * @param results one for each property that both sides measured; a diagnostic names any other
 * @param untested null where the cell's own baseline pieces were compared
 * @param oneSample in place of {@code results}, for a cell that is watched by advice alone; otherwise null
 */
public record Comparison(
        Grade grade,
        NominalSize size,
        List<PropertyResult> results,
        MakeUp baselineMakeUp,
        MakeUp newMakeUp,
        List<Diagnostic> diagnostics,
        @Nullable UntestedCell untested,
        @Nullable List<OneSampleResult> oneSample) {

    private static final List<String> SOUNDNESS_CHECKS = List.of(
            "proof_level",
            "other_species",
            "same_test_method",
            "mills_represented",
            "regions_represented",
            "sample_grade_quality",
            "separate_samples");

    public Comparison {
        results = List.copyOf(results);
        diagnostics = List.copyOf(diagnostics);
        oneSample = oneSample == null ? null : List.copyOf(oneSample);
    }

    /** Of a cell that the baseline tested. */
    public Comparison(
            Grade grade,
            NominalSize size,
            List<PropertyResult> results,
            MakeUp baselineMakeUp,
            MakeUp newMakeUp,
            List<Diagnostic> diagnostics) {
        this(grade, size, results, baselineMakeUp, newMakeUp, diagnostics, null, null);
    }

    public Optional<PropertyResult> result(Property property) {
        return results.stream().filter(result -> result.property() == property).findFirst();
    }

    /** The new pieces of the whole species group that have a property; none if it has no result. */
    public int piecesInGroup(Property property) {
        if (oneSample != null) {
            return oneSample.stream()
                    .filter(result -> result.property() == property)
                    .mapToInt(OneSampleResult::pieces)
                    .sum();
        }
        return result(property)
                .map(result -> Objects.requireNonNullElse(result.nNewInGroup(), result.nNew()))
                .orElse(0);
    }

    /** The diagnostics that must not fail if the sample is to clear a shift, besides a program's own. */
    public List<Diagnostic> soundnessChecks() {
        return SOUNDNESS_CHECKS.stream()
                .flatMap(name ->
                        diagnostics.stream().filter(check -> check.name().equals(name)))
                .toList();
    }

    /** Such as "Pine No.2 2x4". */
    public String subject() {
        return String.join(
                        ", ",
                        (oneSample == null ? baselineMakeUp : newMakeUp)
                                .species()
                                .keySet()) + " " + grade + " " + size;
    }

    /** The verdict in a few words, with a caution where a failed diagnostic or advice weakens it. */
    public String headline() {
        if (oneSample != null) {
            List<Property> warned = OneSampleResult.warnedOf(oneSample);
            return "none, as no Wilcoxon test was made"
                    + (warned.isEmpty() ? "" : "; advice warns of a loss in " + Sentences.labels(warned));
        }
        if (results.isEmpty()) {
            return "nothing could be compared";
        }
        if (!lowProperties().isEmpty()) {
            return "the action level is reached for " + Sentences.labels(lowProperties());
        }
        return "the action level is not reached"
                + (adviceWarns() ? ", but advice warns of a loss" : "")
                + (diagnosticFailed() ? (adviceWarns() ? " and" : ", but") + " a diagnostic failed" : "");
    }

    /** Whether something was compared, and no verdict, advice or diagnostic gives cause for doubt. */
    public boolean allClear() {
        return !results.isEmpty() && lowProperties().isEmpty() && !adviceWarns() && !diagnosticFailed();
    }

    private boolean adviceWarns() {
        return results.stream().flatMap(result -> result.advice().stream()).anyMatch(Advice::warns);
    }

    private boolean diagnosticFailed() {
        return diagnostics.stream().anyMatch(Diagnostic::blocks);
    }

    /** The same results under other diagnostics, such as those of the files or the program. */
    public Comparison withDiagnostics(List<Diagnostic> others) {
        return new Comparison(grade, size, results, baselineMakeUp, newMakeUp, others, untested, oneSample);
    }

    /** The properties that reached the action level. */
    public List<Property> lowProperties() {
        return results.stream()
                .filter(PropertyResult::actionLevelReached)
                .map(PropertyResult::property)
                .toList();
    }
}
