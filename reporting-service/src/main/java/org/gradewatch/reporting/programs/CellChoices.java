package org.gradewatch.reporting.programs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Labels;
import org.jspecify.annotations.Nullable;

/** Cells as a form offers them, such as "No.2 2x4". */
public final class CellChoices {
    private CellChoices() {}

    public static List<GradeSize> tested(DerivationResult result) {
        return result.statistics().stream()
                .flatMap(row -> of(row.grade(), row.size()).stream())
                .distinct()
                .toList();
    }

    public static List<GradeSize> published(DerivationResult result) {
        return result.designValues().stream()
                .map(row -> new GradeSize(row.grade(), row.size()))
                .distinct()
                .toList();
    }

    /** The tested cells and then the others, each of which says how it would be watched. */
    public static List<Option> watchable(DerivationResult result, Collection<GradeSize> further) {
        List<GradeSize> tested = tested(result);
        return Stream.concat(
                        tested.stream(),
                        Stream.concat(published(result).stream(), further.stream())
                                .sorted())
                .distinct()
                .map(cell -> new Option(
                        cell.toString(),
                        cell
                                + UntestedCell.of(cell, tested)
                                        .map(way -> " (" + Labels.inSentence(Labels.keyOf(way)) + ")")
                                        .orElse("")))
                .toList();
    }

    static Optional<GradeSize> of(@Nullable Grade grade, @Nullable NominalSize size) {
        return grade == null || size == null ? Optional.empty() : Optional.of(new GradeSize(grade, size));
    }

    /** A grade may have spaces in its name, and a size never has. */
    public static GradeSize parse(String cell) {
        int space = cell.lastIndexOf(' ');
        if (space < 1) {
            throw new InvalidInputException("cell", "Choose a grade and size from the list.");
        }
        return new GradeSize(Grade.parse(cell.substring(0, space)), NominalSize.parse(cell.substring(space + 1)));
    }
}
