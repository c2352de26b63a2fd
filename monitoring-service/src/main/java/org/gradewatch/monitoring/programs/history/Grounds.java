package org.gradewatch.monitoring.programs.history;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The figures behind a decision, for its alert. */
public record Grounds(List<CellResult> cells, List<Diagnostic> soundness, List<ValueChange> values) {
    public static final Grounds NONE = new Grounds(List.of(), List.of(), List.of());

    /** One test in brief. An alert must stay small, and its link leads to the rest. */
    record Test(
            Grade grade,
            NominalSize size,
            Property property,
            int nBaseline,
            int nNew,
            double pValue,
            boolean actionLevelReached,
            @Nullable Double shiftPct,
            @Nullable DesignValueSupport designValue) {}

    List<Test> tests() {
        return cells.stream()
                .flatMap(cell -> cell.results().stream()
                        .map(result -> new Test(
                                cell.grade(),
                                cell.size(),
                                result.property(),
                                result.nBaseline(),
                                result.nNew(),
                                result.pValue(),
                                result.actionLevelReached(),
                                result.shiftPct(),
                                result.designValue())))
                .toList();
    }

    /** The low properties if there are any, and otherwise all. */
    Stream<String> resultsInWords() {
        boolean anyLow = tests().stream().anyMatch(Test::actionLevelReached);
        return cells.stream()
                .flatMap(cell -> cell.results().stream()
                        .filter(result -> result.actionLevelReached() || !anyLow)
                        .map(PropertyResult::summary)
                        .map(summary -> cells.size() > 1 ? cell.cell() + ": " + summary : summary));
    }

    Stream<String> flawsInWords() {
        return soundness.stream().filter(Diagnostic::blocks).map(Diagnostic::message);
    }

    Stream<String> shortfallsInWords() {
        return cells.stream()
                .flatMap(cell -> cell.designValues().stream()
                        .filter(DesignValueSupport::fallsShort)
                        .map(value ->
                                value.symbol() + " of " + cell.cell() + " falls short: " + psi(value.supportedPsi())
                                        + " against the published " + psi(value.publishedPsi()) + "."));
    }

    /** Old beside new for one cell, and how many values of other cells changed. */
    Stream<String> valuesInWords(GradeSize watched) {
        String own = values.stream()
                .filter(change -> change.cell().equals(watched))
                .map(change -> change.value() + " " + psi(change.oldPsi()) + " → " + psi(change.newPsi()))
                .collect(Collectors.joining("; "));
        long others = values.stream()
                .filter(change ->
                        !change.cell().equals(watched) && !Double.valueOf(0).equals(change.changePct()))
                .count();
        return Stream.of(
                        own.isEmpty() ? "" : "Dry values of " + watched + ", old → new: " + own + ".",
                        others == 0 ? "" : "Values changed in other cells: " + others + ".")
                .filter(sentence -> !sentence.isEmpty());
    }

    private static String psi(@Nullable Number value) {
        return value == null ? "none" : String.format(Locale.ROOT, "%,.0f psi", value.doubleValue());
    }
}
