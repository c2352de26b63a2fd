package org.gradewatch.files.internal.rows;

import java.util.List;
import org.gradewatch.files.internal.fields.Field;

/** Why one row gives no specimen. A file may have a million of these, so it carries no stack trace. */
final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Field field;

    private final transient List<Field> missing;

    BadRow(Field field, String message) {
        this(field, message, List.of());
    }

    BadRow(Field field, String message, List<Field> missing) {
        super(message, null, false, false);
        this.field = field;
        this.missing = missing;
    }

    /** The fields that a correction must give. */
    List<Field> missing() {
        return missing;
    }

    Field field() {
        return field;
    }
}
