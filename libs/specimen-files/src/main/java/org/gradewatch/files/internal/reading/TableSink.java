package org.gradewatch.files.internal.reading;

import java.util.stream.Stream;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.files.RowSink;
import org.gradewatch.files.SentCells;
import org.gradewatch.files.SpecimenRow;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Passes on the rows of one of a file's several tables, and keeps them apart from those of the others. */
final class TableSink implements RowSink {
    private static final String SHEET = "Sheet";

    private final RowSink sink;
    private final @Nullable String sheet;
    private final int piecesBefore;
    private final int piecesInAll;

    /** @param sheet null unless several sheets are read */
    TableSink(RowSink sink, @Nullable String sheet, int piecesBefore, int piecesInAll) {
        this.sink = sink;
        this.sheet = sheet;
        this.piecesBefore = piecesBefore;
        this.piecesInAll = piecesInAll;
    }

    @Override
    public void accept(SpecimenRow row) {
        sink.accept(sheet == null ? row : new SpecimenRow(row.row(), row.specimen(), withSheet(row.sent(), sheet)));
    }

    @Override
    public void reject(RejectedRow row) {
        sink.reject(
                sheet == null
                        ? row
                        : new RejectedRow(
                                row.row(),
                                row.specimenId(),
                                withSheet(row.sent(), sheet),
                                row.fields(),
                                row.column(),
                                row.field(),
                                "in sheet " + Cells.quoted(sheet) + ", " + row.message(),
                                Message.of("in sheet {}, {}", Cells.quoted(sheet), row.said())
                                        .unlessPlain()));
    }

    @Override
    public void progress(int rowsRead, int rowsInAll) {
        sink.progress(piecesBefore + rowsRead, piecesInAll);
    }

    private static SentCells withSheet(SentCells sent, String name) {
        String label = sent.header().contains(SHEET) ? SHEET + " of the workbook" : SHEET;
        return new SentCells(
                Stream.concat(sent.header().stream(), Stream.of(label)).toList(),
                Stream.concat(sent.values().stream(), Stream.of(name)).toList());
    }
}
