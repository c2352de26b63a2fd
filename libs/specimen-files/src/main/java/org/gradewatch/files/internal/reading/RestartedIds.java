package org.gradewatch.files.internal.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.tables.RawRow;

/** Finds whether each of a file's tables numbers its pieces afresh, so that one id means several pieces. */
final class RestartedIds {
    private RestartedIds() {}

    /** Ids that come again with the same results are copies, and a few that come again are mistakes. */
    static boolean in(List<TableReading> tables) {
        Set<String> ids = new HashSet<>();
        Set<List<String>> results = new HashSet<>();
        for (TableReading table : tables) {
            Column id = table.layout().columnOf(Field.SPECIMEN_ID);
            if (id == null) {
                continue;
            }
            Map<String, List<List<String>>> own = new HashMap<>();
            for (RawRow row : table.survey().firstPieces()) {
                String name = Cells.tidy(row.cell(id.index()));
                own.put(name, resultsOf(name, row, table.layout()));
            }
            own.remove("");
            long shared = own.keySet().stream().filter(ids::contains).count();
            long copies = own.values().stream()
                    .filter(cells -> cells.stream().anyMatch(results::contains))
                    .count();
            if (2 * shared > Math.min(own.size(), ids.size()) && 2 * copies < shared) {
                return true;
            }
            ids.addAll(own.keySet());
            own.values().forEach(results::addAll);
        }
        return false;
    }

    private static List<List<String>> resultsOf(String id, RawRow row, Layout layout) {
        return layout.columns().stream()
                .filter(column -> column.field().isResult() && column.field() != Field.SPECIFIC_GRAVITY)
                .filter(column -> !Cells.isMissing(Cells.strip(row.cell(column.index()))))
                .map(column -> List.of(id, column.key(), Cells.tidy(row.cell(column.index()))))
                .toList();
    }
}
