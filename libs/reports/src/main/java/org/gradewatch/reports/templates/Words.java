package org.gradewatch.reports.templates;

import java.util.Locale;
import org.gradewatch.standards.working.Labels;

/** Turns a JSON name such as {@code not_run} or {@code mor} into words for people. */
public final class Words {
    private Words() {}

    /** A choice as JSON writes it; anything else as its text. */
    public static String keyOf(Object value) {
        return value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value.toString();
    }

    public static String of(String name) {
        return Labels.of(name);
    }
}
