package org.gradewatch.standards.d1990.internal.cells;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** Bounds the tables of a derivation, which grow with species times cells. Far more labels mean a misread column. */
public final class LabelCount {
    private static final int MOST_SPECIES = 50;
    private static final int MOST_GRADES = 25;
    private static final int MOST_CELLS = 1000;

    private LabelCount() {}

    public static Optional<Diagnostic> excess(Collection<Specimen> specimens) {
        Set<Cell> cells = new HashSet<>();
        for (Specimen piece : specimens) {
            piece.cell().ifPresent(cells::add);
            if (cells.size() > MOST_CELLS) {
                break;
            }
        }
        if (cells.size() <= MOST_CELLS
                && count(cells, Cell::species) <= MOST_SPECIES
                && count(cells, Cell::grade) <= MOST_GRADES) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.failed(
                "label_count",
                "7.1",
                "More than " + MOST_SPECIES + " species, " + MOST_GRADES + " grades or " + MOST_CELLS
                        + " cells, so nothing is derived. Check which columns were read as species and grade."));
    }

    private static long count(Set<Cell> cells, Function<Cell, Object> label) {
        return cells.stream().map(label).distinct().count();
    }
}
