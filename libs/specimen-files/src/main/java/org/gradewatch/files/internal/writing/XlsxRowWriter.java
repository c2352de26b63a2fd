package org.gradewatch.files.internal.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gradewatch.files.FileLimits;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.workbooks.SheetRows;

/** A workbook in which texts are stored in their cells, so that no row stays in memory. */
public final class XlsxRowWriter implements RowWriter {
    private static final int ROWS_HELD = 500;
    private static final int COLUMN_WIDTH = 16;

    private final Workbook workbook;
    private Worksheet sheet;
    private List<Object> header = List.of();
    private int sheets = 1;
    private int row;

    public XlsxRowWriter(OutputStream out) {
        workbook = new Workbook(out, "Gradewatch", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        sheet = workbook.newWorksheet("Specimens");
    }

    /** A sheet takes as many rows as can be read back; the rest go to further sheets. */
    @Override
    public void write(List<Object> cells) throws IOException {
        if (row > FileLimits.ROWS) {
            sheet.finish();
            sheet = workbook.newWorksheet("Specimens " + ++sheets);
            row = 0;
            write(header);
        }
        if (row == 0) {
            header = cells;
            sheet.freezePane(1, 1);
            sheet.range(0, 0, 0, cells.size() - 1).style().bold().set();
            for (int column = 0; column < cells.size(); column++) {
                sheet.width(column, COLUMN_WIDTH);
            }
        }
        for (int column = 0; column < cells.size(); column++) {
            put(column, cells.get(column));
        }
        if (++row % ROWS_HELD == 0) {
            sheet.flush();
        }
    }

    private void put(int column, Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof String text && !text.isEmpty()) {
            String line =
                    SheetRows.ESCAPE.matcher(Cells.printable(Cells.tidy(text))).replaceAll("_x005F$0");
            sheet.inlineString(row, column, line.substring(0, Math.min(line.length(), ParserLimits.CELL_CHARACTERS)));
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }
}
