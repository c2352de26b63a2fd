package org.gradewatch.monitoring.programs.evaluations;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.VersionCell;
import org.gradewatch.monitoring.programs.judgements.CellTests;
import org.gradewatch.monitoring.programs.judgements.Novelty;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.standards.d1990.stages.Response;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** Tests whether a response has worked, in every cell that it affects (D1990 15.4, X11.3.3, X11.3.4). */
@Singleton
public class EvaluationTrials {
    private final HeldPieces pieces;
    private final Novelty novelty;
    private final ProgramRoom room;

    EvaluationTrials(HeldPieces pieces, Novelty novelty, ProgramRoom room) {
        this.pieces = pieces;
        this.novelty = novelty;
        this.room = room;
    }

    public Trial of(Program program, HeldVersion version, List<HeldSample> submitted) {
        return room.with(program, version, submitted, () -> test(program, version, submitted));
    }

    private Trial test(Program program, HeldVersion version, List<HeldSample> submitted) {
        Response response = Objects.requireNonNull(program.state().response());
        List<VersionCell> cells = response.cells().stream()
                .map(cell -> VersionCell.evaluatedBy(program.definition(), version, cell))
                .toList();
        List<Property> required = program.propertiesInQuestion();
        CountedPieces baseline = pieces.read(version.selections());
        CountedPieces counted = pieces.read(Selection.of(submitted));
        List<Specimen> old = baseline.used();
        List<Specimen> fresh = counted.used();
        Function<List<Specimen>, List<CellResult>> testing = some -> cells.stream()
                .map(cell -> CellTests.test(cell, toTest(program, cell, required, some), old, some))
                .toList();
        List<CellResult> results = testing.apply(fresh);
        List<Soundness.Count> counts = cells.stream()
                .flatMap(cell -> required.stream()
                        .map(property -> new Soundness.Count(
                                cell.cell(), property, cell.countInGroup(fresh, property), Soundness.STANDARD_PIECES)))
                .toList();

        List<Diagnostic> checks = new ArrayList<>(CellTests.soundness(counts, cells, submitted, fresh));
        Map<HeldSample, List<Specimen>> own = novelty.inCells(submitted, response.cells());
        // The response follows the suspicion, so what was tested since is newer than that too.
        List<Specimen> early = submitted.stream()
                .flatMap(sample -> testedBefore(response, sample, pieces.used(sample)))
                .toList();
        checks.add(Soundness.testedSinceResponse(early.size()));
        checks.addAll(Trial.checksOf(results));
        checks.add(novelty.notUsedBefore(program, own));
        counted.replacedTwice("14.2", baseline.rivals()).ifPresent(checks::add);
        // Old pieces neither send the program to Stage 3, nor keep it from there when the newer ones are low too.
        Set<Specimen> tooEarly = Set.copyOf(early);
        boolean lowOnlyBefore = !early.isEmpty()
                && !CellTests.low(results).isEmpty()
                && CellTests.low(testing.apply(fresh.stream()
                                .filter(piece -> !tooEarly.contains(piece))
                                .toList()))
                        .isEmpty();
        return new Trial(results, checks, lowOnlyBefore);
    }

    /** Those of a closed sample's pieces that are known to be older than the response. */
    public static Stream<Specimen> testedBefore(Response response, HeldSample sample, List<Specimen> own) {
        return own.stream()
                .filter(piece -> Novelty.dates(sample, List.of(piece)).testedBefore(response.recordedAt()) > 0);
    }

    /** The required properties, and any other that the program watches and the samples measured. */
    private static List<Property> toTest(
            Program program, VersionCell cell, List<Property> required, List<Specimen> fresh) {
        Stream<Property> measured =
                program.definition().properties().stream().filter(property -> cell.count(fresh, property) > 0);
        return Stream.concat(required.stream(), measured).distinct().toList();
    }
}
