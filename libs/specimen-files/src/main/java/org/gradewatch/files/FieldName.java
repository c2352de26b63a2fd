package org.gradewatch.files;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.files.internal.fields.Field;

/**
 * A name that a column can be read as.
 *
 * @param name as in a header or a JSON key, such as {@code mor_mpa}
 * @param label for people, such as {@code MOR (MPa)}
 */
public record FieldName(String name, String label) {
    /** Every field, in each unit that it takes. */
    public static List<FieldName> all() {
        List<FieldName> names = new ArrayList<>();
        for (Field field : Field.ALL) {
            if (field.units().isEmpty()) {
                names.add(new FieldName(field.key(), field.label()));
            }
            field.units().forEach(unit -> names.add(new FieldName(field.key(unit), field.label() + " (" + unit + ")")));
        }
        return List.copyOf(names);
    }
}
