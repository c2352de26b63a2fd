package org.gradewatch.reporting.programs;

import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Cells as a form offers them, such as "No.2 2x4". */
final class CellChoices {
    private CellChoices() {}

    static List<GradeSize> tested(DerivationResult result) {
        return result.statistics().stream()
                .flatMap(row -> of(row.grade(), row.size()).stream())
                .distinct()
                .toList();
    }

    static List<GradeSize> published(DerivationResult result) {
        return result.designValues().stream()
                .map(row -> new GradeSize(row.grade(), row.size()))
                .distinct()
                .toList();
    }

    static Optional<GradeSize> of(@Nullable Grade grade, @Nullable NominalSize size) {
        return grade == null || size == null ? Optional.empty() : Optional.of(new GradeSize(grade, size));
    }

    static List<String> names(List<GradeSize> cells) {
        return cells.stream().map(GradeSize::toString).toList();
    }

    /** A grade may have spaces in its name, and a size never has. */
    static GradeSize parse(String cell) {
        int space = cell.lastIndexOf(' ');
        if (space < 1) {
            throw new InvalidInputException("cell", "Choose a grade and size from the list.");
        }
        return new GradeSize(Grade.parse(cell.substring(0, space)), NominalSize.parse(cell.substring(space + 1)));
    }
}
