package org.gradewatch.files.internal.mills;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.mills.MillColumn.Holds;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * The row that names a table's columns.
 *
 * @param rowsTaken how many rows lie above the first mill
 */
record MillHeader(RawRow row, List<MillColumn> columns, int rowsTaken) {
    /** The first row that names the mill and something else. */
    static Optional<MillHeader> among(List<RawRow> rows) {
        for (int at = 0; at < Math.min(rows.size(), HeadingFinder.ROWS_SEARCHED); at++) {
            var header = new MillHeader(rows.get(at), columnsOf(rows.get(at).cells()), at + 1);
            if (header.columns.size() > 1 && header.of(Holds.CODE).isPresent()) {
                return Optional.of(at + 1 < rows.size() ? header.withUnitsIn(rows.get(at + 1)) : header);
            }
        }
        return Optional.empty();
    }

    private static List<MillColumn> columnsOf(List<String> names) {
        List<MillColumn> found = IntStream.range(0, names.size())
                .mapToObj(index -> MillColumn.named(index, Cells.tidy(names.get(index))))
                .filter(Objects::nonNull)
                .toList();
        // "No." beside "Mill" only counts the rows.
        boolean hasMill = found.stream().anyMatch(column -> column.holds() == Holds.MILL);
        List<MillColumn> kept = found.stream()
                .filter(column -> !(hasMill && column.label().matches("(?i)#|n[or]\\.?|num(ber)?")))
                .toList();
        boolean coded = kept.stream().anyMatch(column -> column.holds() == Holds.CODE);
        boolean named = kept.stream().anyMatch(column -> column.holds() == Holds.NAME);
        List<MillColumn> columns = new ArrayList<>();
        for (MillColumn column : kept) {
            if (column.holds() != Holds.MILL) {
                columns.add(column);
            } else if (!coded) {
                columns.add(column.holding(Holds.CODE));
                coded = true;
            } else if (!named) {
                columns.add(column.holding(Holds.NAME));
                named = true;
            }
        }
        return columns;
    }

    private MillHeader withUnitsIn(RawRow below) {
        if (HeadingFinder.hasNumber(below) && !text(below, Holds.CODE).isEmpty()) {
            return this;
        }
        List<MillColumn> withUnits = columns.stream()
                .map(column -> column.holds() == Holds.PRODUCTION
                                && column.unit().isEmpty()
                        ? Objects.requireNonNullElse(
                                MillColumn.named(
                                        column.index(), Cells.tidy(column.label() + " " + below.cell(column.index()))),
                                column)
                        : column)
                .toList();
        boolean units = text(below, Holds.CODE).matches("(?i)(units?:?)?")
                && text(below, Holds.NAME).isEmpty()
                && text(below, Holds.REGION).isEmpty();
        return units ? new MillHeader(row, withUnits, rowsTaken + 1) : this;
    }

    Optional<MillColumn> of(Holds holds) {
        return columns.stream().filter(column -> column.holds() == holds).findFirst();
    }

    /** Empty for a blank, a mark such as "n/a", or a column that the table lacks. NA may be a region. */
    String text(RawRow below, Holds holds) {
        return of(holds)
                .map(column -> Cells.unguarded(Cells.tidy(below.cell(column.index()))))
                .filter(text -> text.equals("NA") ? holds == Holds.REGION : !Cells.isMissing(text))
                .orElse("");
    }

    /** Refuses columns that cannot be told apart or converted, and answers what the sender should check. */
    List<String> checked() {
        Map<String, MillColumn> seen = new HashMap<>();
        List<String> unitless = new ArrayList<>();
        for (MillColumn column : columns) {
            MillColumn twin = seen.put(column.holds() + " " + column.year(), column);
            if (twin != null) {
                throw new InvalidInputException(
                        "file",
                        "the columns " + Cells.quoted(twin.label()) + " and " + Cells.quoted(column.label())
                                + " both give the " + column.holds() + ". Rename or delete one");
            }
            if (column.holds() == Holds.PRODUCTION && column.unitsPerMmbf() == null) {
                if (!column.unit().isEmpty()) {
                    throw new InvalidInputException(
                            "file",
                            "the column " + Cells.quoted(column.label()) + " is not in a unit that is read. Give"
                                    + " production in MMBF (million board feet), MBF or board feet, as in production_mmbf");
                }
                unitless.add(Cells.quoted(column.label()));
            }
        }
        List<String> unread = IntStream.range(0, row.cells().size())
                .filter(index -> !Cells.isBlank(row.cell(index))
                        && columns.stream().noneMatch(column -> column.index() == index))
                .mapToObj(index -> Cells.quoted(row.cell(index)))
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!unitless.isEmpty()) {
            warnings.add("Taken as million board feet, for want of a unit: " + String.join(", ", unitless) + ".");
        }
        if (!unread.isEmpty()) {
            warnings.add("Columns that were not read: " + String.join(", ", unread) + ".");
        }
        return warnings;
    }
}
