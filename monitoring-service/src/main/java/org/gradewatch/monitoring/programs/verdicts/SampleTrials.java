package org.gradewatch.monitoring.programs.verdicts;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.judgements.CellTests;
import org.gradewatch.monitoring.programs.judgements.Novelty;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.MakeUp;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** Tests one closed sample in Stage 1 (D1990 14.2.3). */
@Singleton
public class SampleTrials {
    private final ProgramBaselines baselines;
    private final HeldPieces pieces;
    private final Novelty novelty;
    private final ProgramRoom room;

    SampleTrials(ProgramBaselines baselines, HeldPieces pieces, Novelty novelty, ProgramRoom room) {
        this.baselines = baselines;
        this.pieces = pieces;
        this.novelty = novelty;
        this.room = room;
    }

    /** While a shift is suspected only the suspects need their full count; otherwise every property does. */
    public Trial of(Program program, HeldVersion version, HeldSample sample) {
        return room.with(program, version, List.of(sample), () -> test(program, version, sample, false));
    }

    /** A past sample need not have every property, and is no answer to anything that the program has found. */
    public Trial ofPast(Program program, HeldVersion version, HeldSample sample) {
        return room.with(program, version, List.of(sample), () -> test(program, version, sample, true));
    }

    private Trial test(Program program, HeldVersion version, HeldSample sample, boolean past) {
        GradeSize cell = program.definition().cell();
        Baseline baseline = baselines.in(version, program);
        CountedPieces counted = pieces.read(List.of(Selection.of(sample)));
        List<Specimen> fresh = counted.used();
        Comparison comparison = baseline.compare(fresh);
        List<CellResult> cells = List.of(CellResult.of(comparison, List.of()));
        List<Property> inQuestion = !past && program.state().stage().isStageOne()
                ? program.propertiesInQuestion()
                : program.definition().properties();
        List<Soundness.Count> counts = inQuestion.stream()
                .filter(property -> !past
                        || comparison.results().isEmpty()
                        || comparison.result(property).isPresent())
                .map(property -> new Soundness.Count(
                        cell,
                        property,
                        comparison.piecesInGroup(property),
                        ProgramBaselines.leastPieces(program, baseline, property)))
                .toList();
        MakeUp makeUp = comparison.newMakeUp();
        List<Diagnostic> checks = new ArrayList<>(Soundness.check(
                counts,
                makeUp.missingMoisture(),
                makeUp.temperatureOutOfRange(),
                CellTests.unresolvedRejections(List.of(sample))));
        checks.addAll(Trial.checksOf(cells));
        if (!past) {
            Map<HeldSample, List<Specimen>> own = Map.of(sample, Novelty.ofCells(fresh, List.of(cell)));
            novelty.sinceSuspicion(program, own).ifPresent(checks::add);
            checks.add(novelty.notUsedBefore(program, own));
        }
        counted.replacedTwice("14.2", baselines.rivalsIn(version, program)).ifPresent(checks::add);
        return new Trial(cells, checks);
    }
}
