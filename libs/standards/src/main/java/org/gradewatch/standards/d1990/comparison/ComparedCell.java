package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;

/** The one grade and size that a comparison is about. */
record ComparedCell(Grade grade, NominalSize size) {

    /** The only grade and size among the pieces that fits the settings. */
    static ComparedCell among(List<Specimen> pieces, ComparisonSettings settings) {
        Grade grade = settings.grade();
        NominalSize size = settings.size();
        if (settings.untested() != null) {
            if (grade == null || size == null) {
                throw new InvalidInputException("grade", "name the untested cell's grade and size");
            }
            return new ComparedCell(grade, size);
        }
        List<ComparedCell> present = pieces.stream()
                .filter(ComparedCell::sawnAndOnEdge)
                .flatMap(piece -> piece.cell().stream())
                .map(cell -> new ComparedCell(cell.grade(), cell.size()))
                .distinct()
                .toList();
        List<ComparedCell> fitting = present.stream()
                .filter(cell -> cell.grade.equals(Objects.requireNonNullElse(settings.grade(), cell.grade)))
                .filter(cell -> cell.size.equals(Objects.requireNonNullElse(settings.size(), cell.size)))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (present.isEmpty()) {
            throw new InvalidInputException(
                    "baseline", "the baseline has no piece with a species, grade and size that was tested on edge");
        }
        String cells = present.stream().map(ComparedCell::toString).sorted().collect(Collectors.joining(", "));
        throw new InvalidInputException(
                "grade",
                fitting.isEmpty()
                        ? "the baseline has no piece of " + named(settings) + "; it has " + cells
                        : "one cell is compared at a time, so name its grade and size; the baseline has " + cells);
    }

    private static String named(ComparisonSettings settings) {
        return Stream.of(settings.grade(), settings.size())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    /** Whether the piece counts. D1990 covers sawn lumber tested on edge, as a derivation does. */
    boolean holds(Specimen piece) {
        return labels(piece) && sawnAndOnEdge(piece);
    }

    /** The cells of this grade that the pieces have, in any size. */
    List<ComparedCell> ofSameGrade(List<Specimen> pieces) {
        return UntestedCell.testedAmong(pieces).stream()
                .filter(other -> other.grade().equals(grade))
                .sorted()
                .map(other -> new ComparedCell(grade, other.size()))
                .toList();
    }

    boolean testedFlat(Specimen piece) {
        return labels(piece) && piece.orientation() == Orientation.FLAT;
    }

    private boolean labels(Specimen piece) {
        return piece.species() != null && grade.equals(piece.grade()) && size.equals(piece.size());
    }

    static boolean sawnAndOnEdge(Specimen piece) {
        return piece.product() == null && piece.orientation() != Orientation.FLAT;
    }

    @Override
    public String toString() {
        return grade + " " + size;
    }
}
