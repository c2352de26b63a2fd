package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.FileLimits;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.survey.RowKinds.Kind;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.writing.ExportColumns;
import org.jspecify.annotations.Nullable;

/** A first pass through a file, for what can only be decided by whole columns. */
public final class Survey {
    private static final int PIECES_COMPARED = 10_000;
    private static final int MOST_STATISTICS_ON_TOP = 16;
    private static final int EXAMPLES = 3;
    private static final int ROWS_FOR_EXAMPLES = 50;
    /** A width that one row in twenty has is the writer's habit, not an accident. */
    private static final int HABIT = 20;

    private final RawTable table;
    private final Layout layout;
    private final List<Column> columns;
    private final StatedOptions stated;
    private final List<List<String>> examples = new ArrayList<>();
    private final Map<Integer, int[]> rowsByWidth = new HashMap<>();
    private final Map<Integer, Kind> kindsByNumbers = new HashMap<>();
    private final List<RawRow> firstPieces = new ArrayList<>();
    private final EvenSample sample = new EvenSample();
    private int pieces;
    private int lastPiece;

    public Survey(RawTable table, Layout layout, StatedOptions stated) {
        this.table = table;
        this.layout = layout;
        this.columns = List.copyOf(layout.columns());
        this.stated = stated;
        table.heading().names().forEach(name -> examples.add(new ArrayList<>()));
    }

    @FunctionalInterface
    public interface Visitor {
        void visit(RawRow row, Kind kind);
    }

    /** Goes through the rows below the heading. Every pass sorts them alike. */
    public void forEachRow(Visitor visitor) {
        var kinds = new RowKinds(table, columns, stated);
        table.rows().visit(row -> {
            if (row.number() > table.heading().lastRow()) {
                Kind byWords = kinds.of(row);
                visitor.visit(row, kindsByNumbers.getOrDefault(row.number(), byWords));
            }
            return true;
        });
    }

    public void run(PiecesAbove above) {
        if (!table.isGrid() || ExportColumns.isOwnHeader(table.heading().names())) {
            forEachRow(this::take);
            return;
        }
        var results = new ResultFigures(table, columns);
        var statistics = new StatisticsByNumbers(
                results, above.formUnder(table.heading(), columns), above.tallies(), this::take);
        forEachRow((row, kind) -> {
            if (kind == Kind.PIECE || kind == Kind.SUMMARY) {
                statistics.add(row, kind);
            }
        });
        statistics.finish();
        if (pieces == firstPieces.size()) {
            findStatisticsOnTop(results);
        }
    }

    private void take(RawRow row, Kind kind) {
        if (kind == Kind.STATISTIC || kind == Kind.DOUBTFUL || kind == Kind.PIECE_LIKE_STATISTIC) {
            kindsByNumbers.put(row.number(), kind);
        }
        if (kind.isPiece()) {
            observe(row);
        }
    }

    /** Statistics that stand above their pieces show when the table is read from the bottom. */
    private void findStatisticsOnTop(ResultFigures results) {
        List<Kind> upwards = new ArrayList<>();
        var statistics = new StatisticsByNumbers(
                results,
                new PieceForm(table.heading().width(), columns),
                new Tallies(),
                (row, kind) -> upwards.add(kind));
        for (int i = firstPieces.size() - 1; i >= 0; i--) {
            statistics.add(firstPieces.get(i), Kind.PIECE);
        }
        statistics.finish();
        Collections.reverse(upwards);
        List<Kind> top = upwards.stream()
                .limit(MOST_STATISTICS_ON_TOP)
                .takeWhile(kind -> !kind.isPiece())
                .toList();
        if (top.contains(Kind.STATISTIC)) {
            top.forEach(kind -> kindsByNumbers.put(firstPieces.remove(0).number(), kind));
            pieces -= top.size();
        }
    }

    private void observe(RawRow row) {
        if (++pieces > FileLimits.ROWS) {
            throw ParserLimits.exceeded("the file", FileLimits.ROWS, "rows");
        }
        lastPiece = row.number();
        sample.add(row);
        if (pieces <= PIECES_COMPARED) {
            firstPieces.add(row);
        }
        rowsByWidth.computeIfAbsent(row.cells().size(), width -> new int[1])[0]++;
        layout.observe(row);
        for (int i = 0; pieces <= ROWS_FOR_EXAMPLES && i < examples.size(); i++) {
            if (examples.get(i).size() < EXAMPLES && !Cells.isBlank(row.cell(i))) {
                examples.get(i).add(Cells.shown(row.cell(i)));
            }
        }
    }

    /** Why a line's cells may not stand under their own names: a separator too many or too few moves them. */
    public @Nullable String misalignment(RawRow row) {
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

    public int pieces() {
        return pieces;
    }

    /** How many rows may or may not be pieces. */
    public long doubtful() {
        return kindsByNumbers.values().stream().filter(Kind.DOUBTFUL::equals).count();
    }

    /** As many as are compared with each other. */
    public List<RawRow> firstPieces() {
        return firstPieces;
    }

    public List<Map<String, Figure>> firstFigures() {
        return firstPieces.stream().map(new ResultFigures(table, columns)::of).toList();
    }

    public EvenSample sample() {
        return sample;
    }

    public int lastPiece() {
        return lastPiece;
    }

    public List<List<String>> examples() {
        return examples;
    }
}
