package org.gradewatch.standards.d1990.internal;

import java.util.List;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Refuses a setting that is missing or out of range, by its name in JSON. */
public final class SettingChecks {
    private SettingChecks() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(field, "a value is required");
        }
        return value;
    }

    public static double within(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            String given = Double.isFinite(value) ? Phrases.number(value) : String.valueOf(value);
            throw new InvalidInputException(
                    field,
                    "must be from " + Phrases.number(least) + " to " + Phrases.number(most) + ", not " + given,
                    Message.outOfRange(field, value, least, most));
        }
        return value;
    }

    /** An absent list is an empty one. */
    public static <T> List<T> list(String field, @Nullable List<T> values, int most) {
        if (values == null) {
            return List.of();
        }
        if (values.size() > most) {
            throw new InvalidInputException(field, "holds " + values.size() + " entries; the most is " + most);
        }
        for (T value : values) {
            if (value == null) {
                throw new InvalidInputException(field, "has an empty entry");
            }
        }
        return List.copyOf(values);
    }

    public static void distinct(String field, List<?> keys) {
        for (int i = 0; i < keys.size(); i++) {
            if (keys.indexOf(keys.get(i)) < i) {
                throw new InvalidInputException(field, keys.get(i) + " is given twice");
            }
        }
    }
}
