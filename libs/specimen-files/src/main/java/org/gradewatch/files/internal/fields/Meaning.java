package org.gradewatch.files.internal.fields;

import org.jspecify.annotations.Nullable;

/**
 * The field and unit that a column's name stands for.
 *
 * @param loose whether the name is a vague one, such as "No.", which gives way to a plainer one
 * @param unclear what the name says in place of a unit, if that was not understood
 */
public record Meaning(
        Field field,
        @Nullable Unit unit,
        boolean loose,
        @Nullable String unclear) {
    public Meaning(Field field, @Nullable Unit unit) {
        this(field, unit, false, null);
    }

    public String key() {
        return field.needsUnit() ? field.key(unit) : field.key();
    }
}
