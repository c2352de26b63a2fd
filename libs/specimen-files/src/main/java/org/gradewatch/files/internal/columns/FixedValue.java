package org.gradewatch.files.internal.columns;

import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.standards.working.InvalidInputException;

/** One value for a whole file: from {@code set}, from a line above the header, or a default. */
public record FixedValue(Field field, String key, String text, Object value) {
    static FixedValue of(String name, String text, ReadingOptions options) {
        Meaning meaning = HeaderNames.require(name, "set");
        if (meaning.field().isResult() || meaning.field().isId() || meaning.field() == Field.VOID_REASON) {
            throw new InvalidInputException(
                    "set", name + " belongs to one piece, so it cannot be set for a whole file");
        }
        Column column = Column.of(0, name, meaning, options);
        column.observe(text, false);
        column.settle(new Conventions(null, true));
        try {
            Object value = column.read(text, false);
            if (value == null) {
                throw new InvalidInputException("set", "the value is missing");
            }
            return new FixedValue(meaning.field(), column.key(), column.restated(text, false), value);
        } catch (InvalidInputException e) {
            String cause = column.lacksUnit()
                    ? "give the unit in the name, such as " + meaning.field().key()
                    : e.getMessage();
            throw new InvalidInputException("set", name + ": " + cause);
        }
    }
}
