package org.gradewatch.files.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.gradewatch.files.ColumnUse;
import org.gradewatch.files.RowSink;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.FileValues;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.rows.RowReader;
import org.gradewatch.files.internal.survey.PiecesAbove;
import org.gradewatch.files.internal.survey.RowKinds.Kind;
import org.gradewatch.files.internal.survey.Survey;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The reading of one table of a file: survey it, ask what is unclear, then deliver its rows. */
public final class TableReading {
    private static final int ROWS_BETWEEN_PROGRESS = 10_000;

    private final RawTable table;
    private final ReadingOptions options;
    private final boolean sheetNamed;
    private final Layout layout;
    private final Survey survey;
    private final boolean resultsNamed;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private List<ColumnUse> columns = List.of();
    private @Nullable FileValues values;
    private int piecesRead;

    /** @param sheetNamed whether other sheets are read too, so that a place must name its sheet */
    TableReading(RawTable table, ReadingOptions options, boolean sheetNamed) {
        this.table = table;
        this.options = options;
        this.sheetNamed = sheetNamed;
        layout = new Layout(table.heading(), options);
        resultsNamed = Column.resultIndexes(layout.columns()).length > 0;
        survey = new Survey(table, layout, options.stated());
    }

    void survey(PiecesAbove above) {
        survey.run(above);
        layout.settle(table.pointCustomary());
        columns = layout.describe(survey.examples());
    }

    boolean isEmpty() {
        return survey.pieces() + survey.doubtful() == 0 && resultsNamed == table.isGrid();
    }

    void ask() {
        values = FileValues.of(table.heading(), layout, options);
        if (table.isGrid()) {
            Questions.ask(table, layout, values, options, resultsNamed);
        }
    }

    boolean needsIds() {
        // Two pieces that a rig sends one at a time can be equal in all but their time.
        boolean lone = !table.isGrid() && survey.pieces() == 1 && !layout.gives(Field.TESTED_AT);
        return !layout.gives(Field.SPECIMEN_ID) && !lone;
    }

    /**
     * @param ids gives the id of the piece at a place, from 1; null if the table has its own
     * @param idPrefix goes before each of the table's own ids
     */
    RowReader deliver(RowSink sink, @Nullable IntFunction<String> ids, String idPrefix) {
        FileValues fileValues = Objects.requireNonNull(values);
        var rows = new RowReader(table, layout, fileValues, options, sink);
        var leftOut = new LeftOut(table);
        var hidden = new HiddenCells(table, layout);
        survey.forEachRow((row, kind) -> {
            String objection = objectionTo(row, kind);
            if (kind.isPiece()) {
                hidden.add(row);
                readPiece(withPrefix(row, idPrefix), ids, rows, sink);
            } else if (objection != null) {
                rows.reject(row, null, null, "row", objection);
            } else {
                leftOut.add(row, kind);
            }
            if (kind == Kind.PIECE_LIKE_STATISTIC) {
                warn("The piece in " + table.place(row.number())
                        + " equals a statistic of those above it, such as their mean. If it is no piece, delete it.");
            }
        });
        if (piecesRead != survey.pieces()) {
            throw new InvalidInputException("file", "the file changed while it was being read");
        }
        notes.addAll(leftOut.notes());
        hidden.warnings().forEach(this::warn);
        notes.addAll(fileValues.notes());
        addNotes(rows);
        return rows;
    }

    /** Why a row that is no piece cannot simply be left out. */
    private @Nullable String objectionTo(RawRow row, Kind kind) {
        boolean amongPieces = row.number() < survey.lastPiece();
        return switch (kind) {
            case DOUBTFUL ->
                "this row may be a statistic of the rows above it, such as their mean. Delete it or, if it is a piece,"
                        + " give it an id like the others and a measured value";
            case SHARED_RESULT ->
                "this row shares its result with the row above through a merged cell. Give each piece one row and its"
                        + " own result";
            case SUMMARY ->
                amongPieces
                                && layout.columns().stream()
                                        .noneMatch(column -> column.field().isIdentity())
                        ? "this row may be a statistic or a piece: delete it, or give the pieces a column of ids"
                        : null;
            case REMARK ->
                amongPieces
                        ? Cells.quoted(String.join(" ", row.filledCells()))
                                + " is not a piece. If it describes the rows below it, give them a column for that"
                        : null;
            default -> null;
        };
    }

    private RawRow withPrefix(RawRow row, String prefix) {
        if (prefix.isEmpty()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        for (Column column : layout.columns()) {
            String id = Cells.strip(row.cell(column.index()));
            if (column.field().isId() && !column.isMissing(id)) {
                cells.set(column.index(), prefix + id);
            }
        }
        return new RawRow(row.number(), cells, row.stored(), row.fault(), row.marks());
    }

    private void readPiece(RawRow row, @Nullable IntFunction<String> ids, RowReader rows, RowSink sink) {
        piecesRead++;
        String id = ids == null ? null : ids.apply(piecesRead);
        String fault = row.fault() != null ? row.fault() : survey.misalignment(row);
        if (fault == null) {
            rows.read(row, id);
        } else {
            rows.reject(row, id, null, "row", fault);
        }
        if (piecesRead % ROWS_BETWEEN_PROGRESS == 0) {
            sink.progress(piecesRead, survey.pieces());
        }
    }

    private void addNotes(RowReader rows) {
        layout.columns().forEach(column -> notes.addAll(column.notes()));
        rows.warnings().forEach(this::warn);
        layout.unmatched()
                .forEach(mapping -> notes.add("There is no column " + Cells.quoted(mapping.column()) + " to map."));
        if (rows.unbroken() > 0
                && layout.columns().stream().anyMatch(column -> column.field().isStrength())) {
            notes.add("Pieces with no strength, which count for their other properties only: " + rows.unbroken() + ".");
        }
    }

    private void warn(String warning) {
        notes.add(warning);
        warnings.add(warning);
    }

    public String place(RawRow row) {
        return table.place(row.number())
                + (sheetNamed ? " of sheet " + Cells.quoted(String.valueOf(table.sheet())) : "");
    }

    /** Where the table begins, for a file that has several. */
    String name() {
        Heading heading = table.heading();
        return "the table at "
                + place(
                        heading.above().isEmpty()
                                ? Objects.requireNonNull(heading.header())
                                : heading.above().get(0));
    }

    public RawTable table() {
        return table;
    }

    public Layout layout() {
        return layout;
    }

    public Survey survey() {
        return survey;
    }

    List<ColumnUse> columns() {
        return columns;
    }

    List<String> notes() {
        return notes;
    }

    List<String> warnings() {
        return warnings;
    }
}
