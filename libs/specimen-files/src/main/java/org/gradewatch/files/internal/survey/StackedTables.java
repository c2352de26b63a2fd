package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.Spellings;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Unit;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.LoadCurve;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.tables.Rows;
import org.gradewatch.files.internal.tables.Statements;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds where a table ends and another begins: at another header, other units or another "Grade: …". */
public final class StackedTables {
    private final RawTable whole;
    private final ReadingOptions options;
    private final List<RawTable> tables = new ArrayList<>();
    /** The rows without a result since the last row that had one. */
    private final List<RawRow> between = new ArrayList<>();

    private final List<RawRow> headingRows = new ArrayList<>();
    private Heading heading;
    private Layout layout;
    private int[] results;
    private int lastData;

    private StackedTables(RawTable whole, ReadingOptions options) {
        this.whole = whole;
        this.options = options;
        heading = whole.heading();
        layout = new Layout(heading, options);
        results = Column.resultIndexes(layout.columns());
        lastData = heading.lastRow();
    }

    public static List<RawTable> in(RawTable whole, ReadingOptions options) {
        if (!whole.isGrid()) {
            return List.of(whole);
        }
        var stack = new StackedTables(whole, options);
        whole.rows().visit(stack::take);
        if (stack.tables.isEmpty()) {
            return List.of(whole);
        }
        stack.refuseStatementBelow();
        stack.endTableBefore(Integer.MAX_VALUE);
        return stack.tables;
    }

    private boolean take(RawRow row) {
        if (row.number() <= heading.lastRow()) {
            keep(headingRows, row);
        } else if (isData(row)) {
            if (!between.isEmpty()) {
                beginTableIfHeaded();
                between.clear();
            }
            lastData = row.number();
        } else {
            keep(between, row);
        }
        return true;
    }

    private static void keep(List<RawRow> rows, RawRow row) {
        if (rows.size() == 2 * HeadingFinder.ROWS_SEARCHED) {
            rows.remove(0);
        }
        rows.add(row);
    }

    private boolean isData(RawRow row) {
        String first = Cells.strip(row.cell(Math.max(0, row.nextFilled(0))));
        if (row.fault() != null) {
            return true;
        }
        if (!first.isEmpty()
                && !Character.isDigit(first.charAt(first.length() - 1))
                && row.nextFilled(row.nextFilled(0) + 3) < 0
                && !restated(List.of(row)).isEmpty()) {
            return false;
        }
        for (int index : results) {
            if (TypedNumber.isBare(row.cell(index)) || TypedNumber.of(Cells.strip(row.cell(index))) != null) {
                return true;
            }
        }
        return row.cells().stream().anyMatch(TypedNumber::isBare)
                && !first.endsWith(":")
                && !isHeader(row)
                && !LoadCurve.isNamedBy(row);
    }

    private boolean isHeader(RawRow row) {
        return HeadingFinder.isHeader(row, options.stated())
                || row.readsAs(header())
                || (row.filledCells().size() > 1
                        && HeadingFinder.namesResult(row, options.stated())
                        && !row.cell(row.nextFilled(0)).strip().endsWith(":")
                        && isAfterGap(row));
    }

    private RawRow header() {
        return Objects.requireNonNull(heading.header());
    }

    private boolean isAfterGap(RawRow row) {
        int above = lastData;
        for (RawRow other : between) {
            above = other.number() < row.number() ? other.number() : above;
        }
        return row.number() > above + 1;
    }

    /** What these rows state of fields that no column gives. */
    private List<Map.Entry<String, String>> restated(List<RawRow> rows) {
        return rows.stream()
                .flatMap(row -> Statements.in(row).stream())
                .filter(statement -> !layout.gives(Statements.fieldOf(statement)))
                .toList();
    }

    private void beginTableIfHeaded() {
        if (between.stream().allMatch(row -> headingRows.stream().anyMatch(row::readsAs))) {
            return;
        }
        int headerAt = headerIndex();
        RawRow header = headerAt < 0 ? header() : between.get(headerAt);
        List<RawRow> below = between.subList(headerAt + 1, between.size());
        RawRow units = HeadingFinder.unitsRow(header, below, options.stated());
        List<RawRow> above = titles(headerAt, units);
        boolean sameColumns = header.readsAs(header());
        if (sameColumns
                && above.isEmpty()
                && (units == null || headingRows.stream().anyMatch(units::readsAs))) {
            return;
        }
        List<RawRow> rows = new ArrayList<>(above);
        Stream.of(headerAt < 0 ? null : header, units).filter(Objects::nonNull).forEach(rows::add);
        rows.sort(Comparator.comparingInt(RawRow::number));
        endTableBefore(rows.get(0).number());
        RawRow unitsInForce = units == null && sameColumns ? heading.unitsRow() : units;
        List<Map.Entry<String, String>> statements = statementsInForce(above);
        heading = Heading.of(header, unitsInForce, above)
                .continued(rows.get(rows.size() - 1).number(), statements);
        layout = new Layout(heading, options);
        results = Column.resultIndexes(layout.columns());
        headingRows.clear();
        headingRows.addAll(above);
        headingRows.add(header);
        Optional.ofNullable(unitsInForce).ifPresent(headingRows::add);
    }

    /** A header in words that are not known shows itself by the row of units below it. */
    private int headerIndex() {
        int known = -1;
        int unknown = -1;
        for (int i = 0; i < between.size(); i++) {
            RawRow row = between.get(i);
            if (isHeader(row) || LoadCurve.isNamedBy(row)) {
                known = i;
            } else if (i + 1 < between.size() && row.filledCells().size() > 1 && countUnits(between.get(i + 1)) > 1) {
                unknown = i;
            }
        }
        return known >= 0 ? known : unknown;
    }

    private static long countUnits(RawRow row) {
        return row.filledCells().stream()
                .filter(cell -> Unit.named(cell) != null)
                .count();
    }

    /** A row without a result that clings to the pieces above is one of them, and stays to be judged as one. */
    private List<RawRow> titles(int headerAt, @Nullable RawRow units) {
        int end = headerAt;
        for (int i = 0; headerAt < 0 && i < between.size(); i++) {
            RawRow row = between.get(i);
            end = row.filledCells().size() <= 3 && !restated(List.of(row)).isEmpty() ? i + 1 : end;
        }
        return between.subList(0, Math.max(end, 0)).stream()
                .dropWhile(row -> !isAfterGap(row)
                        && !RowKinds.isWords(row)
                        && Statements.in(row).isEmpty()
                        && (row.filledCells().size() > 1 || heading.above().isEmpty()))
                .filter(row -> !row.equals(units))
                .toList();
    }

    /** What is not stated anew still holds, unless a title that was not understood may have changed it. */
    private List<Map.Entry<String, String>> statementsInForce(List<RawRow> above) {
        List<Map.Entry<String, String>> statements = new ArrayList<>();
        above.forEach(row -> statements.addAll(Statements.in(row)));
        restated(above).forEach(statement -> refuseIfOverruled(statement, above.get(0)));
        Set<Field> anew = statements.stream().map(Statements::fieldOf).collect(Collectors.toSet());
        if (!anew.isEmpty()
                || above.stream().allMatch(row -> headingRows.stream().anyMatch(row::readsAs))) {
            heading.statements().stream()
                    .filter(statement -> !anew.contains(Statements.fieldOf(statement)))
                    .forEach(statements::add);
        }
        return statements;
    }

    private void refuseIfOverruled(Map.Entry<String, String> statement, RawRow row) {
        Field field = Statements.fieldOf(statement);
        boolean changes = heading.statements().stream()
                .noneMatch(earlier -> Statements.fieldOf(earlier) == field
                        && Spellings.alike(earlier.getValue(), statement.getValue()));
        if (changes
                && options.stated().values().stream()
                        .anyMatch(
                                set -> HeaderNames.require(set.getKey(), "set").field() == field)) {
            throw new InvalidInputException(
                    "set",
                    whole.place(row.number()) + " begins another table, whose " + field.key() + " is "
                            + Cells.quoted(statement.getValue()) + ". Each table has its own, so give no "
                            + field.key() + " for every row");
        }
    }

    /** Were the statements written below their tables, each would have been given to the wrong one. */
    private void refuseStatementBelow() {
        for (RawRow row : between) {
            if (row.filledCells().size() <= 3
                    && !restated(List.of(row)).isEmpty()
                    && headingRows.stream().noneMatch(row::readsAs)) {
                throw new InvalidInputException(
                        "file",
                        whole.place(row.number()) + " (" + Cells.quoted(String.join(", ", row.filledCells()))
                                + ") has no pieces below it. Put such a line above its table, or delete it");
            }
        }
    }

    private void endTableBefore(int end) {
        if (tables.size() == ParserLimits.TABLES) {
            throw ParserLimits.exceeded("the file", ParserLimits.TABLES, "tables");
        }
        List<RawRow> top = List.copyOf(headingRows);
        int start = heading.lastRow();
        Rows rows = visitor -> {
            if (top.stream().allMatch(visitor)) {
                whole.rows().visit(row -> row.number() <= start || (row.number() < end && visitor.test(row)));
            }
        };
        tables.add(whole.with(rows, heading));
    }
}
