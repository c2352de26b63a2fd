package org.gradewatch.files;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Worded;
import org.jspecify.annotations.Nullable;

/**
 * A row that gave no specimen, and its first fault.
 *
 * @param row counted as in {@link SpecimenRow}
 * @param fields the row under the standard field names, with the values set for the whole file. Corrected and sent as
 *     a JSON object, it needs no options. Further fields that it must give are there, empty.
 * @param column the file's own name for the column at fault
 * @param field the standard name of the field at fault, or {@code row}
 */
public record RejectedRow(
        int row,
        @Nullable String specimenId,
        SentCells sent,
        Map<String, String> fields,
        @Nullable String column,
        String field,
        String message,
        @Nullable Message wording)
        implements Worded {
    public RejectedRow(
            int row,
            @Nullable String specimenId,
            SentCells sent,
            Map<String, String> fields,
            @Nullable String column,
            String field,
            String message) {
        this(row, specimenId, sent, fields, column, field, message, null);
    }

    /** Whether any of these standard field names is a strength, or a load at failure. */
    public static boolean namesStrength(Collection<String> fields) {
        return fields.stream()
                .map(HeaderNames::recognise)
                .filter(Objects::nonNull)
                .map(Meaning::field)
                .anyMatch(field -> field.isStrength() || field == Field.PEAK_LOAD || field == Field.NAIL_LOAD);
    }
}
