package org.gradewatch.monitoring.programs.reassessments;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.VersionCell;
import org.gradewatch.monitoring.programs.judgements.CellTests;
import org.gradewatch.monitoring.programs.judgements.Novelty;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** Tests each cell of a revised version against the old one (D1990 16.1.1). */
@Singleton
public class ReassessmentTrials {
    private final HeldPieces pieces;
    private final Novelty novelty;
    private final ProgramRoom room;

    ReassessmentTrials(HeldPieces pieces, Novelty novelty, ProgramRoom room) {
        this.pieces = pieces;
        this.novelty = novelty;
        this.room = room;
    }

    public Trial of(Program program, HeldVersion old, HeldVersion revised, List<GradeSize> matrix) {
        return room.with(program, old, revised.samples(), () -> test(program, old, revised, matrix));
    }

    private Trial test(Program program, HeldVersion old, HeldVersion revised, List<GradeSize> matrix) {
        CountedPieces baseline = pieces.read(old.selections());
        CountedPieces counted = pieces.read(revised.selections());
        List<Specimen> oldPieces = baseline.used();
        List<Specimen> fresh = counted.used();
        List<VersionCell> cells = matrix.stream()
                .map(place -> VersionCell.evaluatedBy(program.definition(), old, place))
                .toList();
        List<CellResult> results = cells.stream()
                .map(cell -> CellTests.test(cell, measured(cell, fresh), oldPieces, fresh))
                .toList();
        List<Soundness.Count> counts = cells.stream()
                .flatMap(cell -> counts(program, cell, oldPieces, fresh))
                .toList();
        Map<HeldSample, List<Specimen>> own = novelty.inCells(revised.samples(), matrix);

        List<Diagnostic> checks = new ArrayList<>(CellTests.soundness(counts, cells, List.copyOf(own.keySet()), fresh));
        // A new matrix may leave a test out of a cell, with a reason: that fails the count, which can be waived.
        checks.removeIf(check -> !Soundness.isWaivable(check.name()));
        checks.addAll(Trial.checksOf(results));
        novelty.sinceSuspicion(program, own).ifPresent(checks::add);
        checks.add(novelty.notUsedBefore(program, own));
        counted.replacedTwice("14.2", baseline.rivals()).ifPresent(checks::add);
        return new Trial(results, checks);
    }

    /** The suspects, or with none the properties watched, wherever the old version tested them, and in the program's own cell. */
    private static Stream<Soundness.Count> counts(
            Program program, VersionCell cell, List<Specimen> old, List<Specimen> fresh) {
        List<Property> suspects = program.state().suspects();
        boolean own = cell.cell().equals(program.definition().cell())
                && program.definition().untested() != null;
        return (suspects.isEmpty() ? program.definition().properties() : suspects)
                .stream()
                        .filter(property -> own || cell.count(old, property) > 0)
                        .map(property -> new Soundness.Count(
                                cell.cell(),
                                property,
                                cell.countInGroup(fresh, property),
                                Soundness.leastPieces(
                                        program.definition().leastPieces(),
                                        own ? Soundness.STANDARD_PIECES : cell.countInGroup(old, property))));
    }

    private static List<Property> measured(VersionCell cell, List<Specimen> pieces) {
        return ProgramDefinition.WATCHABLE.stream()
                .filter(property -> cell.count(pieces, property) > 0)
                .toList();
    }
}
