package org.gradewatch.monitoring.programs.baselines;

import jakarta.inject.Singleton;
import java.util.Set;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.working.InvalidInputException;

/** Finds the cells in which a version has pieces, by reading them. */
@Singleton
public class TestedCells {
    private final HeldPieces pieces;

    TestedCells(HeldPieces pieces) {
        this.pieces = pieces;
    }

    public Set<GradeSize> of(HeldVersion version) {
        return pieces.with(version.selections(), counted -> UntestedCell.testedAmong(counted.used()));
    }

    /** @throws InvalidInputException if the program asks for a weaker test than the version's pieces allow */
    public void requireNeeded(HeldVersion version, ProgramDefinition program) {
        if (program.untested() == null) {
            return;
        }
        UntestedCell needed = UntestedCell.of(program.cell(), of(version)).orElse(null);
        if (needed == null) {
            throw new InvalidInputException(
                    "untested",
                    "There are pieces of " + program.cell() + " in " + version.id()
                            + " to compare with, so leave untested out.");
        }
        if (needed == UntestedCell.SIZE_MODEL && program.untested() != needed) {
            throw new InvalidInputException(
                    "untested",
                    "Other sizes of " + program.grade() + " were tested in " + version.id()
                            + ", so watch this one by size_model.");
        }
    }
}
