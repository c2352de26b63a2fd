package org.gradewatch.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A row's cells as they were written. The two lists have one length, and the rows of a table share their header. */
public record SentCells(List<String> header, List<String> values) {
    static SentCells of(List<String> header, List<String> cells) {
        if (cells.size() == header.size()) {
            return new SentCells(header, cells);
        }
        List<String> values = new ArrayList<>(cells);
        while (values.size() > header.size() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        if (values.size() <= header.size()) {
            values.addAll(Collections.nCopies(header.size() - values.size(), ""));
            return new SentCells(header, values);
        }
        List<String> names = new ArrayList<>(header);
        while (names.size() < values.size()) {
            names.add(Heading.unnamed(names.size()));
        }
        return new SentCells(names, values);
    }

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
