package org.gradewatch.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read.
 *
 * @param sheets the names of all sheets of a workbook
 * @param notes what was left out or taken for granted, in sentences
 * @param idsGenerated whether the file has no ids, so that they were made from its content
 * @param warnings those of the notes that may mean a wrong result, and that the sender should check
 */
public record ReadReport(
        FileFormat format,
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable String sheet,
        List<String> sheets,
        @Nullable Integer headerRow,
        List<ColumnUse> columns,
        List<String> notes,
        int specimens,
        int rejected,
        boolean idsGenerated,
        List<String> warnings) {

    /** A reading with no warnings. */
    public ReadReport(
            FileFormat format,
            @Nullable String encoding,
            @Nullable String separator,
            @Nullable String sheet,
            List<String> sheets,
            @Nullable Integer headerRow,
            List<ColumnUse> columns,
            List<String> notes,
            int specimens,
            int rejected,
            boolean idsGenerated) {
        this(
                format,
                encoding,
                separator,
                sheet,
                sheets,
                headerRow,
                columns,
                notes,
                specimens,
                rejected,
                idsGenerated,
                List.of());
    }
}
