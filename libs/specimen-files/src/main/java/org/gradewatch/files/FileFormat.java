package org.gradewatch.files;

/** The kinds of file that hold specimens. {@link #CSV} is any text with separated cells. */
public enum FileFormat {
    CSV("line"),
    XLSX("row"),
    JSON("item"),
    NDJSON("line");

    private final String rowWord;

    FileFormat(String rowWord) {
        this.rowWord = rowWord;
    }

    /** What a row number counts in this format: {@code line}, {@code row} or {@code item}. */
    public String rowWord() {
        return rowWord;
    }
}
