package org.gradewatch.files.internal.tables;

import java.util.Objects;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.internal.content.Text;
import org.jspecify.annotations.Nullable;

/**
 * A file of any format as rows under a heading.
 *
 * @param rows all rows, those of the heading included
 */
public record RawTable(
        FileFormat format,
        Rows rows,
        Heading heading,
        @Nullable Text text,
        @Nullable Character separator,
        @Nullable String sheet) {

    /** Laid out by a person in rows and columns, as JSON is not. */
    public boolean isGrid() {
        return format == FileFormat.CSV || format == FileFormat.XLSX;
    }

    /** Commas between cells, and JSON, go with decimal points. */
    public boolean pointCustomary() {
        return !isGrid() || Objects.equals(separator, ',');
    }

    public RawTable with(Rows otherRows, Heading otherHeading) {
        return new RawTable(format, otherRows, otherHeading, text, separator, sheet);
    }

    public String place(int row) {
        return format.rowWord() + " " + row;
    }
}
