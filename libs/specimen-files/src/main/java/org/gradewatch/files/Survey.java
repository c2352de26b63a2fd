package org.gradewatch.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.files.RowKinds.Kind;
import org.jspecify.annotations.Nullable;

/** A first pass through a file, for what can only be decided by whole columns. */
final class Survey {
    private static final int EXAMPLES = 3;
    private static final int ROWS_FOR_EXAMPLES = 50;
    /** A width that one row in twenty has is the writer's habit, not an accident. */
    private static final int HABIT = 20;

    private final Table table;
    private final Layout layout;
    private final List<Column> columns;
    private final ReadOptions.Stated stated;
    private final List<List<String>> examples = new ArrayList<>();
    private final Map<Integer, int[]> rowsByWidth = new HashMap<>();
    private int pieces;
    private int lastPiece;

    Survey(Table table, Layout layout, ReadOptions.Stated stated) {
        this.table = table;
        this.layout = layout;
        this.columns = List.copyOf(layout.columns());
        this.stated = stated;
        table.heading().names().forEach(name -> examples.add(new ArrayList<>()));
    }

    @FunctionalInterface
    interface Visitor {
        void visit(RawRow row, Kind kind);
    }

    /** Goes through the rows below the heading. Every pass sorts them alike. */
    void forEachRow(Visitor visitor) {
        var kinds = new RowKinds(table, columns, stated);
        table.rows().visit(row -> {
            if (row.number() > table.heading().lastRow()) {
                visitor.visit(row, kinds.of(row));
            }
            return true;
        });
    }

    void run() {
        forEachRow((row, kind) -> {
            if (kind == Kind.PIECE) {
                observe(row);
            }
        });
    }

    private void observe(RawRow row) {
        if (++pieces > FileLimits.ROWS) {
            throw FileLimits.exceeded("the file", FileLimits.ROWS, "rows");
        }
        lastPiece = row.number();
        rowsByWidth.computeIfAbsent(row.cells().size(), width -> new int[1])[0]++;
        layout.observe(row);
        for (int i = 0; pieces <= ROWS_FOR_EXAMPLES && i < examples.size(); i++) {
            if (examples.get(i).size() < EXAMPLES && !Cells.isBlank(row.cell(i))) {
                examples.get(i).add(Cells.shown(row.cell(i)));
            }
        }
    }

    /** Why a line's cells may not stand under their own names: a separator too many or too few moves them. */
    @Nullable
    String misalignment(RawRow row) {
        int width = table.heading().width();
        int cells = row.cells().size();
        if (table.format() != FileFormat.CSV || cells == width) {
            return null;
        }
        int alike = rowsByWidth.getOrDefault(cells, new int[1])[0];
        boolean habit = alike > 1 && alike * HABIT >= pieces;
        String counts = "the line has " + cells + " cells and the header " + width;
        if (cells < width) {
            boolean lacksUsed = columns.stream().anyMatch(column -> column.index() >= cells && column.isFilled());
            return lacksUsed && !habit ? counts + ": a cell is missing, or the file is cut short" : null;
        }
        boolean everyRow = alike == pieces;
        return row.nextFilled(width) >= 0 || (!everyRow && hasSplitNumber(row))
                ? counts + ": put quotation marks around a value that holds the separator, as in \"7,450\""
                : null;
    }

    private boolean hasSplitNumber(RawRow row) {
        return Objects.equals(table.separator(), ',')
                && columns.stream()
                        .anyMatch(column -> column.field().isNumber()
                                && row.cell(column.index()).matches("\\d+")
                                && row.cell(column.index() + 1).matches("\\d+"));
    }

    int pieces() {
        return pieces;
    }

    int lastPiece() {
        return lastPiece;
    }

    List<List<String>> examples() {
        return examples;
    }
}
