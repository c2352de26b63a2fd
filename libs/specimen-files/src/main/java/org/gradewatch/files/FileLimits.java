package org.gradewatch.files;

/** The most that one file may hold. */
public final class FileLimits {
    public static final long BYTES = 256L << 20;
    public static final int ROWS = 1_000_000;

    private FileLimits() {}
}
