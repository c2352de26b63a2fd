package org.gradewatch.monitoring.programs.reassessments;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.baselines.Publications;
import org.gradewatch.monitoring.programs.baselines.ValueChanges;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.judgements.CellTests;
import org.gradewatch.monitoring.programs.judgements.JudgedInputs;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.judgements.Release;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.monitoring.programs.results.ResultJournal;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.ReassessmentPlan;
import org.gradewatch.standards.d1990.stages.SampleMatrix;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.working.InvalidInputException;

/** Ends Stage 3 with a version published from new samples, each cell tested against the old (D1990 16.1.1). */
@Singleton
public class Reassessor {
    private final HeldVersions versions;
    private final HeldPieces pieces;
    private final ProgramBaselines baselines;
    private final Judgements judgements;
    private final ResultJournal journal;
    private final ReassessmentTrials trials;
    private final Release release;
    private final ProgramRoom room;

    Reassessor(
            HeldVersions versions,
            HeldPieces pieces,
            ProgramBaselines baselines,
            Judgements judgements,
            ResultJournal journal,
            ReassessmentTrials trials,
            Release release,
            ProgramRoom room) {
        this.versions = versions;
        this.pieces = pieces;
        this.baselines = baselines;
        this.judgements = judgements;
        this.journal = journal;
        this.trials = trials;
        this.release = release;
        this.room = room;
    }

    /** Adopts or declines the next version on offer, and answers whether there was one. */
    public boolean reassess(Program program, Instant now) {
        if (program.state().stage() != Stage.REASSESSMENT) {
            return false;
        }
        Optional<HeldVersion> offered = offered(program)
                .flatMap(versions::find)
                .filter(revised -> room.admits(program, baselines.pinnedVersion(program), revised.samples(), now));
        offered.ifPresent(revised -> consider(program, revised, now));
        return offered.isPresent();
    }

    /** The version that the plan names; or else each one published during Stage 3, from the latest at planning on. */
    private Optional<VersionId> offered(Program program) {
        ProgramState state = program.state();
        ReassessmentPlan plan = state.plan();
        int declined = state.declined() == null ? 0 : state.declined().version().version();
        if (plan != null && plan.version() != null) {
            return declined == 0 ? Optional.of(new VersionId(plan.study(), plan.version())) : Optional.empty();
        }
        String study = plan == null ? program.study() : plan.study();
        Publications published = versions.of(study);
        int least = Math.max(declined + 1, plan == null ? 1 : published.lastBy(plan.statedAt()));
        return published
                .firstSince(Objects.requireNonNull(state.reassessingSince()), least)
                .map(number -> new VersionId(study, number));
    }

    private void consider(Program program, HeldVersion revised, Instant now) {
        HeldVersion old = baselines.pinnedVersion(program);
        ReassessmentPlan plan = program.state().plan();
        List<GradeSize> partial = plan == null ? List.of() : plan.cells();
        SampleMatrix oldMatrix = matrixOf(old);
        List<String> objections = new ArrayList<>(oldMatrix.objectionsTo(matrixOf(revised), partial));
        if (!revised.published().publishedAt().isAfter(old.published().publishedAt())) {
            objections.add("It is no newer than " + old.id() + ".");
        }
        try {
            baselines.in(revised, program);
        } catch (InvalidInputException unfit) {
            objections.add(unfit.getMessage());
        }
        // The doubt arose in the program's own cell, which the old version need not have tested.
        List<GradeSize> matrix = Stream.concat(
                        (partial.isEmpty() ? oldMatrix.cells() : partial).stream(),
                        Stream.of(program.definition().cell()))
                .distinct()
                .toList();
        Trial trial = objections.isEmpty() ? trials.of(program, old, revised, matrix) : new Trial(List.of(), List.of());
        for (CellResult cell : trial.cells()) {
            if (Soundness.repeatedPieces(cell.diagnostics()).isPresent()) {
                objections.add("Its pieces of " + cell.cell() + " are largely those of " + old.id() + ", sent again.");
            }
        }
        Decision decision = Decision.on(
                program,
                new Command.Reassess(
                        revised.id(),
                        revised.published().approvedOn(),
                        objections,
                        trial.finding(newSamples(old, revised))),
                now);
        Grounds evidence = objections.isEmpty() ? record(decision, old, revised, matrix, trial) : Grounds.NONE;
        Signature publisher = new Signature(revised.published().publishedBy(), null);
        journal.enter(decision, publisher, evidence);
    }

    private Grounds record(
            Decision decision, HeldVersion old, HeldVersion revised, List<GradeSize> matrix, Trial trial) {
        Program program = decision.program();
        List<ValueChange> values = ValueChanges.between(old, revised);
        var inputs = new JudgedInputs(old, revised.samples(), revised.leftOut(), matrix);
        var reassessment = new Assessment(
                newSamples(old, revised),
                old.id().study(),
                old.id().version(),
                decision.at(),
                program.state().stage(),
                decision.stageAfter(),
                decision.outcome(),
                CellTests.low(trial.cells()),
                trial.cells(),
                revised.id(),
                decision.stageAfter() == Stage.MONITORING ? revised.id() : null,
                values,
                trial.diagnostics(inputs),
                false,
                List.of(),
                List.of(),
                release.version());
        judgements.addReassessment(program, reassessment, inputs);
        return new Grounds(trial.cells(), trial.soundness(), values);
    }

    /** Sample by sample, so that an old sample shows even where a new one repeats its pieces. */
    private SampleMatrix matrixOf(HeldVersion version) {
        Map<Cell, Set<String>> samplesByCell = new HashMap<>();
        for (Selection selection : version.selections()) {
            Set<Cell> cells = pieces.with(
                    List.of(selection),
                    counted -> counted.used().stream()
                            .flatMap(piece -> piece.cell().stream())
                            .collect(Collectors.toSet()));
            cells.forEach(cell -> samplesByCell
                    .computeIfAbsent(cell, first -> new HashSet<>())
                    .add(selection.sample().name()));
        }
        return new SampleMatrix(samplesByCell);
    }

    private static List<String> newSamples(HeldVersion old, HeldVersion revised) {
        return revised.samples().stream()
                .map(HeldSample::name)
                .filter(sample -> !old.restsOn(sample))
                .toList();
    }
}
