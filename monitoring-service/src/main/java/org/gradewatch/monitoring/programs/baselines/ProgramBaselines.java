package org.gradewatch.monitoring.programs.baselines;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.InvalidInputException;

/** A program's own cell, in its pinned version or in one it may move to. */
@Singleton
public class ProgramBaselines {
    private final HeldVersions versions;
    private final Baselines baselines;

    ProgramBaselines(HeldVersions versions, Baselines baselines) {
        this.versions = versions;
        this.baselines = baselines;
    }

    /** The pinned version; or, until the program has acted on one, the one that its definition asks for. */
    public Optional<VersionId> wanted(Program program) {
        return wanted(program, versions::of);
    }

    public static Optional<VersionId> wanted(Program program, Function<String, Publications> publications) {
        if (program.state().underWay()) {
            return Optional.of(program.pinned());
        }
        ProgramDefinition definition = program.definition();
        return Optional.ofNullable(definition.version())
                .or(() -> publications.apply(definition.study()).latestAsOf(program.setUpAt()))
                .map(number -> new VersionId(definition.study(), number));
    }

    public HeldVersion pinnedVersion(Program program) {
        return versions.get(program.pinned());
    }

    /** @throws InvalidInputException if the version cannot serve the program */
    public Baseline in(HeldVersion version, Program program) {
        return kept(version, program).baseline();
    }

    /** The version's pieces that were replaced twice. */
    public List<String> rivalsIn(HeldVersion version, Program program) {
        return kept(version, program).rivals();
    }

    private Baselines.Kept kept(HeldVersion version, Program program) {
        return baselines.of(
                VersionCell.watchedBy(program.definition(), version),
                program.definition().properties());
    }

    public static int leastPieces(Program program, Baseline baseline, Property property) {
        int pieces = program.definition().untested() == UntestedCell.ADVICE_ONLY
                ? Soundness.STANDARD_PIECES
                : baseline.piecesInGroup(property);
        return Soundness.leastPieces(program.definition().leastPieces(), pieces);
    }
}
