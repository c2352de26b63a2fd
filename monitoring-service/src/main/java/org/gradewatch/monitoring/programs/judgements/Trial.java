package org.gradewatch.monitoring.programs.judgements;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.working.Diagnostic;

/**
 * New pieces held against a version, before the stages have had their say. Making one stores nothing.
 *
 * @param soundness the checks that must pass, or be waived, before the pieces can clear a shift
 */
public record Trial(List<CellResult> cells, List<Diagnostic> soundness, boolean lowOnlyBeforeResponse) {
    public Trial(List<CellResult> cells, List<Diagnostic> soundness) {
        this(cells, soundness, false);
    }

    public Trial with(Diagnostic check) {
        return new Trial(
                cells, Stream.concat(soundness.stream(), Stream.of(check)).toList(), lowOnlyBeforeResponse);
    }

    public Finding finding(List<String> samples) {
        return new Finding(samples, CellTests.low(cells), Soundness.failed(soundness), false);
    }

    /** Only an evaluation must also bear out the published values (X11.3.3). */
    public Command.JudgeEvaluation evaluation(List<String> samples) {
        boolean shortfall =
                cells.stream().flatMap(cell -> cell.designValues().stream()).anyMatch(DesignValueSupport::fallsShort);
        return new Command.JudgeEvaluation(
                new Finding(samples, CellTests.low(cells), Soundness.failed(soundness), shortfall),
                lowOnlyBeforeResponse);
    }

    public List<Diagnostic> diagnostics(JudgedInputs inputs) {
        return Stream.concat(soundness.stream(), Stream.of(inputs.voidedSpecimens()))
                .toList();
    }

    /** The soundness checks that each cell's comparison made, as one of each. */
    public static List<Diagnostic> checksOf(List<CellResult> cells) {
        Map<GradeSize, List<Diagnostic>> byCell = new LinkedHashMap<>();
        cells.forEach(cell -> byCell.put(cell.cell(), cell.soundnessChecks()));
        return Soundness.ofComparisons(byCell);
    }
}
