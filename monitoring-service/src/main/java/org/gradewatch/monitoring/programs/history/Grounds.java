package org.gradewatch.monitoring.programs.history;

import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.alerts.AlertFigures;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** The figures behind a decision, for its alert. */
public record Grounds(List<CellResult> cells, List<Diagnostic> soundness, List<ValueChange> values) {
    public static final Grounds NONE = new Grounds(List.of(), List.of(), List.of());

    /** In brief: an alert must stay small, and its link leads to the rest. */
    List<AlertFigures.Tested> tests() {
        return cells.stream()
                .flatMap(cell -> cell.results().stream().map(result -> tested(cell, result)))
                .toList();
    }

    List<AlertFigures.Revised> revisions() {
        return values.stream()
                .map(change -> new AlertFigures.Revised(
                        change.grade().toString(),
                        change.size().toString(),
                        change.value(),
                        change.oldPsi(),
                        change.newPsi(),
                        change.changePct()))
                .toList();
    }

    /** The low properties if there are any, and otherwise all. */
    Stream<Message> resultsInWords() {
        boolean anyLow =
                cells.stream().flatMap(cell -> cell.results().stream()).anyMatch(PropertyResult::actionLevelReached);
        return cells.stream()
                .flatMap(cell -> cell.results().stream()
                        .filter(result -> result.actionLevelReached() || !anyLow)
                        .map(PropertyResult::said)
                        .map(summary -> cells.size() > 1 ? Message.of("{}: {}", cell.cell(), summary) : summary));
    }

    Stream<Message> flawsInWords() {
        return soundness.stream().filter(Diagnostic::blocks).map(Diagnostic::said);
    }

    Stream<Message> shortfallsInWords() {
        return cells.stream()
                .flatMap(cell -> cell.designValues().stream()
                        .filter(DesignValueSupport::fallsShort)
                        .map(value -> Message.of(
                                "{} of {} falls short: {supported} against the {} {published}.",
                                value.symbol(),
                                cell.cell(),
                                stress(value.supportedPsi()),
                                value.source(),
                                stress(value.publishedPsi()))));
    }

    /** Old beside new for one cell, and how many values of other cells changed. */
    Stream<Message> valuesInWords(GradeSize watched) {
        List<Message> own = values.stream()
                .filter(change -> change.cell().equals(watched))
                .map(change -> Message.of(
                        "{} {old} → {new}", change.value(), stress(change.oldPsi()), stress(change.newPsi())))
                .toList();
        long others = values.stream()
                .filter(change ->
                        !change.cell().equals(watched) && !Double.valueOf(0).equals(change.changePct()))
                .count();
        return Stream.concat(
                own.isEmpty()
                        ? Stream.empty()
                        : Stream.of(Message.of("Dry values of {}, old → new: {}.", watched, Message.joined("; ", own))),
                others == 0 ? Stream.empty() : Stream.of(Message.of("Values changed in other cells: {}.", others)));
    }

    private static AlertFigures.Tested tested(CellResult cell, PropertyResult result) {
        DesignValueSupport value = result.designValue();
        return new AlertFigures.Tested(
                cell.grade().toString(),
                cell.size().toString(),
                result.property().key(),
                result.nBaseline(),
                result.nNew(),
                result.shiftPct(),
                result.pValue(),
                result.actionLevelReached(),
                value == null
                        ? null
                        : new AlertFigures.Supported(
                                value.symbol(), value.publishedPsi(), value.supportedPsi(), value.atLeast()));
    }

    private static Object stress(@Nullable Number psi) {
        return psi == null ? "none" : Quantity.psi(psi.doubleValue());
    }
}
