package org.gradewatch.files.internal.content;

import java.util.Locale;
import org.gradewatch.standards.working.InvalidInputException;

/** The bounds within a file that keep its parsers from filling the memory. */
public final class ParserLimits {
    public static final int COLUMNS = 1000;
    public static final int TABLES = 1000;

    /** As in Excel. */
    public static final int CELL_CHARACTERS = 32_767;

    public static final int ROW_CHARACTERS = 1 << 20;
    public static final int NAME_CHARACTERS = 200;
    public static final int JSON_DEPTH = 32;
    public static final long UNPACKED_BYTES = 2048L << 20;

    /** Parts of a workbook other than its sheets are held in memory. */
    public static final long UNPACKED_SHARED_BYTES = 128L << 20;

    private ParserLimits() {}

    public static InvalidInputException exceeded(String subject, long limit, String things) {
        return new InvalidInputException(
                "file",
                String.format(Locale.ROOT, "%s has more than %,d %s, which is the limit", subject, limit, things));
    }
}
