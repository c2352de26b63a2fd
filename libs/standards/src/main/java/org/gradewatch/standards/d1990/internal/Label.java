package org.gradewatch.standards.d1990.internal;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import java.util.Comparator;
import java.util.Optional;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** What pieces are summarized under: a cell, a composite product, or as much of either as is known. */
public record Label(
        @Nullable String species,
        @Nullable Grade grade,
        @Nullable NominalSize size,
        @Nullable String product,
        @Nullable Orientation orientation) {
    public static final Comparator<Label> ORDER = comparing(Label::species, nullsLast(naturalOrder()))
            .thenComparing(Label::grade, nullsLast(naturalOrder()))
            .thenComparing(Label::size, nullsLast(naturalOrder()))
            .thenComparing(Label::product, nullsLast(naturalOrder()))
            .thenComparing(Label::orientation, nullsLast(naturalOrder()));

    public static Label of(Specimen piece) {
        return new Label(piece.species(), piece.grade(), piece.size(), piece.product(), piece.orientation());
    }

    /** The cell of sawn lumber that was tested on edge, which is all that D1990 covers. */
    public Optional<Cell> cell() {
        return species == null || grade == null || size == null || product != null || orientation == Orientation.FLAT
                ? Optional.empty()
                : Optional.of(new Cell(species, grade, size));
    }
}
