package org.gradewatch.files.internal.rows;

import java.util.List;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.PossibleRange;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** Why one row gives no specimen. A file may have a million of these, so it carries no stack trace. */
final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final Message.Style FIGURES = new Message.Style() {
        @Override
        public String figure(Quantity quantity) {
            return PossibleRange.figure(quantity.value());
        }
    };

    private final Field field;
    private final transient @Nullable Message wording;

    private final transient List<Field> missing;

    BadRow(Field field, String message) {
        this(field, message, List.of());
    }

    BadRow(Field field, String message, List<Field> missing) {
        this(field, message, null, missing);
    }

    BadRow(Field field, Message message) {
        this(field, message.text(FIGURES), message.unlessPlain(), List.of());
    }

    private BadRow(Field field, String message, @Nullable Message wording, List<Field> missing) {
        super(message, null, false, false);
        this.wording = wording;
        this.field = field;
        this.missing = missing;
    }

    /** The fields that a correction must give. */
    List<Field> missing() {
        return missing;
    }

    public @Nullable Message wording() {
        return wording;
    }

    Field field() {
        return field;
    }
}
