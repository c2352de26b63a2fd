package org.gradewatch.standards.d1990.comparison;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Specimen;

/** How a cell is watched that the baseline did not test. */
public enum UntestedCell {
    /** Against the grade's pieces of every tested size, with both sides at the characteristic size (8.4.3). */
    SIZE_MODEL(
            "The sample is compared with the baseline's pieces of the same grade in all tested sizes, through the size model of D1990 8.4.3. An error in that model would look like a shift, or hide one."),
    /** Against the design values alone. There is no Wilcoxon test, so it is no monitoring by 14.2.3. */
    ADVICE_ONLY(
            "No Wilcoxon test is made, for want of baseline pieces of this grade. The sample is held against the design values by the one-sample advice alone, which is no part of D1990 and moves no stage.");

    private final String explanation;

    UntestedCell(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }

    /** The way to watch a cell, given those that were tested; empty if it is one of them. */
    public static Optional<UntestedCell> of(GradeSize cell, Collection<GradeSize> tested) {
        if (tested.contains(cell)) {
            return Optional.empty();
        }
        return Optional.of(
                tested.stream().anyMatch(other -> other.grade().equals(cell.grade())) ? SIZE_MODEL : ADVICE_ONLY);
    }

    /** The cells whose pieces a baseline can use. */
    public static Set<GradeSize> testedAmong(Collection<Specimen> pieces) {
        return pieces.stream()
                .filter(ComparedCell::sawnAndOnEdge)
                .flatMap(piece -> piece.cell().stream())
                .map(GradeSize::of)
                .collect(Collectors.toSet());
    }
}
