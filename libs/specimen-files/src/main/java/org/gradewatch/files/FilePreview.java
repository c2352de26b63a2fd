package org.gradewatch.files;

import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * What reading a file would give, or importing it.
 *
 * @param report as much as was learnt; null if the file could not be opened
 * @param problem why the file cannot be read with these options
 * @param option the option that settles the problem, or {@code file}, or {@code sample} if that refuses it
 * @param sheets the names of all sheets of a workbook
 * @param duplicates how many of the specimens are stored already, or repeat a row; null if only the file was read
 * @param warnings what to check before importing; null if only the file was read
 */
public record FilePreview(
        @Nullable ReadReport report,
        @Nullable String problem,
        @Nullable String option,
        List<String> sheets,
        List<Specimen> firstSpecimens,
        List<RejectedRow> firstRejected,
        @Nullable Integer duplicates,
        @Nullable List<String> warnings) {

    /** Of the reading alone. */
    public FilePreview(
            @Nullable ReadReport report,
            @Nullable String problem,
            @Nullable String option,
            List<String> sheets,
            List<Specimen> firstSpecimens,
            List<RejectedRow> firstRejected) {
        this(report, problem, option, sheets, firstSpecimens, firstRejected, null, null);
    }
}
