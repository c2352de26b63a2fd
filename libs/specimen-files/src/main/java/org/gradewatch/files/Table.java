package org.gradewatch.files;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file of any format as rows under a heading.
 *
 * @param rows all rows, those of the heading included
 */
record Table(
        FileFormat format,
        Rows rows,
        Heading heading,
        @Nullable Text text,
        @Nullable Character separator,
        @Nullable String sheet) {

    /** Commas between cells, and JSON, go with decimal points. */
    boolean pointCustomary() {
        return !format.isTable() || Objects.equals(separator, ',');
    }

    Table with(Rows otherRows, Heading otherHeading) {
        return new Table(format, otherRows, otherHeading, text, separator, sheet);
    }

    String place(int row) {
        return format.rowWord() + " " + row;
    }
}
