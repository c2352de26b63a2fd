package org.gradewatch.monitoring.programs.actions;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.baselines.VersionCell;
import org.gradewatch.monitoring.programs.evaluations.EvaluationTrials;
import org.gradewatch.monitoring.programs.judgements.CellTests;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** What is wrong with closed samples that are about to be submitted, as far as that shows without their results. */
@Singleton
class SampleCautions {
    private final HeldSamples samples;
    private final HeldPieces pieces;
    private final ProgramBaselines baselines;

    SampleCautions(HeldSamples samples, HeldPieces pieces, ProgramBaselines baselines) {
        this.samples = samples;
        this.pieces = pieces;
        this.baselines = baselines;
    }

    /** Nothing while any of them can still grow. */
    List<String> about(Program program, List<String> names) {
        List<HeldSample> closed = names.stream()
                .flatMap(name -> samples.find(name).stream())
                .filter(HeldSample::complete)
                .toList();
        if (closed.size() < names.size() || program.fault() != null) {
            return List.of();
        }
        HeldVersion version = baselines.pinnedVersion(program);
        List<HeldSample> needed =
                Stream.concat(version.samples().stream(), closed.stream()).toList();
        return pieces.refusal(needed)
                .map(List::of)
                .orElseGet(() -> pieces.withRoomFor(needed, () -> read(program, version, closed)));
    }

    private List<String> read(Program program, HeldVersion version, List<HeldSample> closed) {
        var response = program.state().response();
        List<Specimen> fresh = pieces.read(Selection.of(closed)).used();
        List<Soundness.Count> counts = new ArrayList<>();
        for (GradeSize cell : response == null ? List.of(program.definition().cell()) : response.cells()) {
            var compared = new VersionCell(version, cell, program.definition().species());
            for (Property property : program.propertiesInQuestion()) {
                int least = response == null
                        ? ProgramBaselines.leastPieces(program, baselines.in(version, program), property)
                        : Soundness.STANDARD_PIECES;
                counts.add(new Soundness.Count(cell, property, compared.countInGroup(fresh, property), least));
            }
        }
        List<Diagnostic> checks =
                new ArrayList<>(Soundness.check(counts, 0, 0, CellTests.unresolvedRejections(closed)));
        if (response != null) {
            checks.add(Soundness.testedSinceResponse((int) closed.stream()
                    .flatMap(sample -> EvaluationTrials.testedBefore(response, sample, pieces.used(sample)))
                    .count()));
        }
        return checks.stream()
                .filter(Diagnostic::blocks)
                .map(check -> "A required check will fail. " + check.message())
                .toList();
    }
}
