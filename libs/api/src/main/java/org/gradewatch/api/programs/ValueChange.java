package org.gradewatch.api.programs;

import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/**
 * One dry design value of two versions, side by side. A side is absent where its version gives no such value.
 *
 * @param value the symbol, such as Fb
 */
public record ValueChange(
        Grade grade,
        NominalSize size,
        String value,
        @Nullable Integer oldPsi,
        @Nullable Integer newPsi,
        @Nullable Double changePct) {

    public GradeSize cell() {
        return new GradeSize(grade, size);
    }
}
