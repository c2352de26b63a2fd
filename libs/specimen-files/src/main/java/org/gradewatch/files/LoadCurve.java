package org.gradewatch.files;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gradewatch.standards.working.InvalidInputException;

/** Recognises a rig's record of one test: load against time or movement, a row for each instant. */
final class LoadCurve {
    private static final Pattern LOAD = Pattern.compile(
            "(?i)((tensile|flexure|flexural|compressive|standard|axial) )?(load|force|stress)([ _]?[(\\[].*|[ _]\\w{1,3})?");
    private static final Pattern PROGRESS = Pattern.compile(
            "(?i)((tensile|flexure|flexural|compressive|test|elapsed|axial) )?"
                    + "(time|extension|displacement|deflection|position|stroke|strain|travel|crosshead)([ _]?[(\\[].*|[ _]\\w{1,3})?");
    private static final int FEWEST_POINTS = 5;

    private LoadCurve() {}

    static boolean isNamedBy(RawRow row) {
        List<String> cells = row.filledCells();
        return cells.stream().anyMatch(LOAD.asMatchPredicate())
                && cells.stream().anyMatch(PROGRESS.asMatchPredicate());
    }

    /** @param headers the first rows of {@code head}, which are searched for a curve's header */
    static void refuse(List<RawRow> headers, List<RawRow> head, FileFormat format) {
        for (int at = 0; at < headers.size(); at++) {
            RawRow row = head.get(at);
            if (row.cells().stream()
                    .noneMatch(cell -> LOAD.matcher(Cells.tidy(cell)).matches())) {
                continue;
            }
            for (int column = 0; column < row.cells().size(); column++) {
                if (PROGRESS.matcher(Cells.tidy(row.cell(column))).matches()
                        && advances(head.subList(at + 1, head.size()), column)) {
                    throw refusal(
                            format.rowWord() + " " + row.number(),
                            "it gives the load against " + Cells.quoted(row.cell(column)));
                }
            }
        }
    }

    /**
     * Whether a surveyed table is a curve by its numbers, under whatever names.
     *
     * @param amongOthers whether the file has other tables, so that a curve's names need not be mapped to tell it
     */
    static boolean fills(TableReading reading, boolean amongOthers) {
        Table table = reading.table();
        List<RawRow> rows = reading.survey().sample().rows();
        List<Column> columns = reading.layout().columns();
        if (!table.format().isTable() || columns.stream().anyMatch(column -> tellsPiecesApart(column, rows))) {
            return false;
        }
        RawRow header = Objects.requireNonNull(table.heading().header());
        int[] results = Column.resultIndexes(columns);
        if (amongOthers
                && results.length == 0
                && isNamedBy(header)
                && IntStream.range(0, header.cells().size())
                        .anyMatch(index ->
                                PROGRESS.matcher(Cells.tidy(header.cell(index))).matches() && advances(rows, index))) {
            return true;
        }
        List<double[]> unknown = IntStream.range(0, header.cells().size())
                .filter(index -> !Cells.isBlank(header.cell(index)))
                .filter(index -> columns.stream()
                        .noneMatch(column -> column.index() == index && column.field() != Field.TESTED_AT))
                .mapToObj(index -> Figure.valuesOf(rows, index, table.pointCustomary()))
                .toList();
        // Rows that say what wood they are, with nothing that could be time or movement, are pieces in any order.
        if (unknown.isEmpty() && columns.stream().anyMatch(column -> column.field() == Field.SPECIES || column.field() == Field.GRADE)) {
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
        return refusal(
                table.place(table.survey().sample().rows().get(0)),
                "each row follows closely on the one before, as the readings of one test do");
    }

    private static InvalidInputException refusal(String place, String sign) {
        return new InvalidInputException(
                "file",
                "this is the load curve of one piece: from " + place + " on " + sign
                        + ". Export the rig's table of results, with one row for each piece");
    }

    /** Readings of different pieces go up and down. Those of one test go one way, but for a little noise. */
    private static boolean advances(List<RawRow> rows, int column) {
        List<Double> values = rows.stream()
                .map(row -> TypedNumber.of(Cells.strip(row.cell(column))))
                .filter(Objects::nonNull)
                .map(number -> Math.abs(Objects.requireNonNullElse(
                        number.withPoint(), Objects.requireNonNullElse(number.withComma(), 0.0))))
                .toList();
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < values.size(); i++) {
            rises += values.get(i) > values.get(i - 1) ? 1 : 0;
            falls += values.get(i) < values.get(i - 1) ? 1 : 0;
        }
        return values.size() >= FEWEST_POINTS && rises > 10 * falls;
    }
}
