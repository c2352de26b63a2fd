package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.tables.RawRow;

/** Rows taken at even steps from a table of any length. */
public final class EvenSample {
    private static final int MOST = 2048;

    private List<RawRow> rows = new ArrayList<>();
    private int stride = 1;
    private int seen;

    void add(RawRow row) {
        if (seen++ % stride == 0) {
            rows.add(row);
        }
        if (rows.size() == MOST) {
            List<RawRow> all = rows;
            rows = IntStream.range(0, MOST / 2)
                    .mapToObj(i -> all.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    public List<RawRow> rows() {
        return rows;
    }

    public int stride() {
        return stride;
    }
}
