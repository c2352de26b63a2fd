package org.gradewatch.api.groups;

import java.util.List;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/**
 * One program's move to another version, made or foreseen.
 *
 * @param values the derived dry values of its cell, old beside new
 * @param obstacle why it stays where it is; absent if it moves
 */
public record ProgramMove(
        String name,
        Grade grade,
        NominalSize size,
        @Nullable VersionId from,
        List<ValueChange> values,
        @Nullable String obstacle) {}
