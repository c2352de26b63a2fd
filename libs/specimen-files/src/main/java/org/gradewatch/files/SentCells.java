package org.gradewatch.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A row's cells as they were written. The two lists have one length, and the rows of a table share their header. */
public record SentCells(List<String> header, List<String> values) {

    /** The cells that are not empty, by column, in the file's order. */
    public Map<String, String> asMap() {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < header.size(); i++) {
            if (!values.get(i).isEmpty()) {
                cells.put(header.get(i), values.get(i));
            }
        }
        return cells;
    }
}
