package org.gradewatch.files.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.survey.Figure;
import org.gradewatch.files.internal.tables.LoadCurve;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.working.InvalidInputException;

/** Tells a table that is a {@link LoadCurve} by its numbers. */
final class CurveTables {
    private CurveTables() {}

    /**
     * Whether a surveyed table is a curve by its numbers, under whatever names.
     *
     * @param amongOthers whether the file has other tables, so that a curve's names need not be mapped to tell it
     */
    static boolean fills(TableReading reading, boolean amongOthers) {
        RawTable table = reading.table();
        List<RawRow> rows = reading.survey().sample().rows();
        List<Column> columns = reading.layout().columns();
        if (!table.isGrid() || columns.stream().anyMatch(column -> tellsPiecesApart(column, rows))) {
            return false;
        }
        RawRow header = Objects.requireNonNull(table.heading().header());
        int[] results = Column.resultIndexes(columns);
        if (amongOthers && results.length == 0 && LoadCurve.isHeadedBy(header, rows)) {
            return true;
        }
        List<double[]> unknown = IntStream.range(0, header.cells().size())
                .filter(index -> !Cells.isBlank(header.cell(index)))
                .filter(index -> columns.stream()
                        .noneMatch(column -> column.index() == index && column.field() != Field.TESTED_AT))
                .mapToObj(index -> Figure.valuesOf(rows, index, table.pointCustomary()))
                .toList();
        // Rows that say what wood they are, with nothing that could be time or movement, are pieces in any order.
        if (unknown.isEmpty()
                && columns.stream()
                        .anyMatch(column -> column.field() == Field.SPECIES || column.field() == Field.GRADE)) {
            return false;
        }
        List<double[]> loads = results.length == 0
                ? unknown
                : Arrays.stream(results)
                        .mapToObj(index -> Figure.valuesOf(rows, index, table.pointCustomary()))
                        .toList();
        int stride = reading.survey().sample().stride();
        return loads.stream()
                .filter(load -> results.length > 0 || !CurveShape.isOneWay(load))
                .anyMatch(load -> CurveShape.isCurve(
                        load, unknown.stream().filter(other -> other != load).toList(), stride));
    }

    /** One test has one species, grade and size, and its rows have at most a number. */
    private static boolean tellsPiecesApart(Column column, List<RawRow> rows) {
        return column.field().isIdentity()
                && rows.stream().map(row -> row.cell(column.index())).distinct().count() > 1
                && !rows.stream().allMatch(row -> TypedNumber.isBare(row.cell(column.index())));
    }

    static InvalidInputException refusal(TableReading table) {
        return LoadCurve.refusal(
                table.place(table.survey().sample().rows().get(0)),
                "each row follows closely on the one before, as the readings of one test do");
    }
}
