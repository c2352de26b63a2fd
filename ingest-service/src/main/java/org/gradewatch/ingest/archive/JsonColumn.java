package org.gradewatch.ingest.archive;

/** Reaches into a text column that holds JSON, to search or sort by one of its values. */
public final class JsonColumn {
    private JsonColumn() {}

    /** An SQL expression of text. PostgreSQL reads no JSON that holds a NUL or half a surrogate pair, so both are blanked. */
    public static String value(String column, String... path) {
        return "(regexp_replace(" + column + ", '\\\\u(0000|D[89A-F]..)', '\\\\u0020', 'gi')::json #>> '{"
                + String.join(",", path) + "}')";
    }
}
