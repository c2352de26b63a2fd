package org.gradewatch.files.internal.fields;

import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One {@code COLUMN=FIELD}.
 *
 * @param target null if the column is to be ignored
 */
public record Mapping(String column, @Nullable Meaning target) {
    public static Mapping parse(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1) {
            throw new InvalidInputException(
                    "map", Cells.quoted(text) + " is not COLUMN=FIELD, such as Strength=mor_psi");
        }
        String field = Cells.strip(text.substring(equals + 1));
        return new Mapping(
                Cells.tidy(text.substring(0, equals)),
                field.equalsIgnoreCase("ignore") ? null : HeaderNames.require(field, "map"));
    }

    public boolean names(String header) {
        return Cells.tidy(header).equalsIgnoreCase(column);
    }
}
