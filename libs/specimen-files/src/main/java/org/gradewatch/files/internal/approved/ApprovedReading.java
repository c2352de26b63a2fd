package org.gradewatch.files.internal.approved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.reading.SmallTables;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One reading of one file of approved values. */
public final class ApprovedReading {
    private static final int MOST_ROWS = 2_000;

    private final List<String> warnings;
    private final List<String> problems = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Map<String, String> places = new HashMap<>();
    private final List<ApprovedValue> values = new ArrayList<>();

    public ApprovedReading(List<String> warnings) {
        this.warnings = warnings;
    }

    public List<ApprovedValue> read(Content content, StatedOptions stated) {
        SmallTables.each(content, stated, warnings, this::read);
        if (!problems.isEmpty()) {
            throw new InvalidInputException("file", SmallTables.listed(problems, ". "));
        }
        if (values.isEmpty()) {
            throw new InvalidInputException(
                    "file", "the file holds no dry values under a header such as: grade, size, Fb, Ft, Fc, E");
        }
        if (!leftOut.isEmpty()) {
            warnings.add("Left out, as holding no dry values: " + SmallTables.listed(leftOut, ", ") + ".");
        }
        return values;
    }

    private void read(RawTable table, @Nullable String sheet) {
        List<RawRow> rows = table.rows().first(MOST_ROWS + 1);
        if (rows.size() > MOST_ROWS) {
            throw ParserLimits.exceeded("a file of approved values", MOST_ROWS, "rows");
        }
        ValueHeader header = null;
        for (RawRow row : rows) {
            String place = table.place(row.number()) + (sheet == null ? "" : " of sheet " + sheet);
            Optional<ValueHeader> next = ValueHeader.of(row);
            if (next.isPresent()) {
                header = next.get();
                List<String> unread = header.unread();
                if (!unread.isEmpty()) {
                    warnings.add("Columns that were not read: " + String.join(", ", unread) + ".");
                }
            } else if (header != null && (row.fault() != null || row.nextFilled(0) >= 0)) {
                take(header, row, place);
            }
        }
        if (header == null) {
            leftOut.add("sheet " + sheet);
        }
    }

    private void take(ValueHeader header, RawRow row, String place) {
        if (row.fault() == null && (!header.isDry(row) || row.filledCells().size() == 1)) {
            leftOut.add(place);
            return;
        }
        try {
            for (ApprovedValue value : header.read(row)) {
                String cell = value.grade() + " " + value.size();
                String first = places.putIfAbsent(cell, place);
                if (first != null) {
                    problems.add(place + ": " + cell + " is also on " + first);
                }
                values.add(value);
            }
        } catch (InvalidInputException bad) {
            problems.add(place + ": " + bad.getMessage());
        }
    }
}
