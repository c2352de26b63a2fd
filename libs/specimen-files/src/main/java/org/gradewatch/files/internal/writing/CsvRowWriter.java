package org.gradewatch.files.internal.writing;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.gradewatch.files.internal.cells.Cells;

/** RFC 4180, in UTF-8. */
public final class CsvRowWriter implements RowWriter {
    private final CsvWriter csv;

    public CsvRowWriter(OutputStream out) {
        csv = CsvWriter.builder().build(out);
    }

    @Override
    public void write(List<Object> cells) throws IOException {
        try {
            csv.writeRecord(cells.stream().map(CsvRowWriter::text).toList());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String text(Object cell) {
        return cell instanceof Number number ? Cells.plain(number.doubleValue()) : Cells.guarded(cell.toString());
    }

    @Override
    public void close() throws IOException {
        csv.flush();
    }
}
