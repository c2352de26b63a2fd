package org.gradewatch.files.internal.cells;

import java.util.Locale;

public enum DecimalMark {
    POINT,
    COMMA;

    public static DecimalMark named(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> POINT;
            case "comma", "," -> COMMA;
            default -> throw new IllegalArgumentException(text);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
