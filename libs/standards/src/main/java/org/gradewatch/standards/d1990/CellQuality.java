package org.gradewatch.standards.d1990;

import java.util.Collection;
import java.util.List;
import org.gradewatch.standards.d1990.internal.adjusting.GradeQuality;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/**
 * The grade quality index of one cell and test mode, and what it does to the cell's pieces (8.2, 8.3.1).
 *
 * @param n the pieces with a strength ratio
 * @param observedGqi null below 19 such pieces
 * @param gradeAverageGqi over the sizes of this species, grade and test mode
 */
public record CellQuality(
        String species,
        Grade grade,
        NominalSize size,
        TestMode test,
        int n,
        @Nullable Double observedGqi,
        @Nullable Double assignedGqi,
        @Nullable Double gradeAverageGqi,
        double strengthFactor,
        double moeFactor) {

    /** Of each cell and test mode in which some piece has a strength ratio. */
    public static List<CellQuality> of(Collection<Specimen> pieces, DerivationSettings settings) {
        return new GradeQuality(pieces, settings, Rules.TODAY).cells();
    }
}
