package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;

/** Takes the results of a row as bare numbers, before the columns are settled. */
final class ResultFigures {
    private record Source(String key, int index, DecimalMark mark) {}

    private final List<Source> sources;

    ResultFigures(RawTable table, List<Column> columns) {
        List<RawRow> first = new ArrayList<>();
        table.rows()
                .visit(row -> row.number() <= table.heading().lastRow()
                        || (first.add(row) && first.size() < HeadingFinder.ROWS_SEARCHED));
        sources = columns.stream()
                .filter(column -> column.field().isResult())
                .map(column -> new Source(
                        column.key(), column.index(), Figure.markOf(first, column.index(), table.pointCustomary())))
                .toList();
    }

    /** By field and unit. */
    Map<String, Figure> of(RawRow row) {
        Map<String, Figure> figures = new HashMap<>();
        for (Source source : sources) {
            Figure figure = Figure.of(row, source.index(), source.mark());
            if (figure != null) {
                figures.putIfAbsent(source.key(), figure);
            }
        }
        return figures;
    }

    boolean hasFormulaOverColumn(RawRow row) {
        return row.marks() != null && sources.stream().anyMatch(source -> row.isOverColumn(source.index()));
    }
}
