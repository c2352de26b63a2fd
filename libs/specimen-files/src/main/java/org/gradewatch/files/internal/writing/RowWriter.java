package org.gradewatch.files.internal.writing;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes rows whose cells are numbers or texts. */
public sealed interface RowWriter extends Closeable permits CsvRowWriter, XlsxRowWriter {
    void write(List<Object> cells) throws IOException;
}
