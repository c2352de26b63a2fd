package org.gradewatch.files;

import java.util.Locale;
import org.gradewatch.standards.working.InvalidInputException;

/** The most that one file may hold. */
public final class FileLimits {
    public static final long BYTES = 256L << 20;
    public static final int ROWS = 1_000_000;

    static final int COLUMNS = 1000;
    static final int TABLES = 1000;
    /** As in Excel. */
    static final int CELL_CHARACTERS = 32_767;

    static final int ROW_CHARACTERS = 1 << 20;
    static final int NAME_CHARACTERS = 200;
    static final int JSON_DEPTH = 32;
    static final long UNPACKED_BYTES = 2048L << 20;
    /** Parts of a workbook other than its sheets are held in memory. */
    static final long UNPACKED_SHARED_BYTES = 128L << 20;

    private FileLimits() {}

    static InvalidInputException exceeded(String subject, long limit, String things) {
        return new InvalidInputException(
                "file",
                String.format(Locale.ROOT, "%s has more than %,d %s, which is the limit", subject, limit, things));
    }
}
