package org.gradewatch.reports.templates;

import java.util.regex.Pattern;

/** Users' text in a cell of a CSV file. */
public final class SpreadsheetText {
    private static final Pattern FORMULA_START = Pattern.compile("^[=+\\-@\\t\\r]");

    private SpreadsheetText() {}

    /** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
    public static String of(String text) {
        return FORMULA_START.matcher(text).find() ? "'" + text : text;
    }
}
