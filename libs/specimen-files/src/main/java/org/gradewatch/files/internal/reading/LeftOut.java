package org.gradewatch.files.internal.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.survey.RowKinds.Kind;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;

/** Says which rows were not read as pieces. */
final class LeftOut {
    static final int MOST_LISTED = 8;

    private final RawTable table;
    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    private final Map<Kind, List<String>> places = new EnumMap<>(Kind.class);

    LeftOut(RawTable table) {
        this.table = table;
    }

    void add(RawRow row, Kind found) {
        Kind kind = found == Kind.STATISTIC ? Kind.SUMMARY : found;
        if (counts.merge(kind, 1, Integer::sum) <= MOST_LISTED) {
            places.computeIfAbsent(kind, key -> new ArrayList<>()).add(placeOf(row));
        }
    }

    private String placeOf(RawRow row) {
        return table.place(row.number()) + " (" + Cells.shown(row.cell(row.nextFilled(0))) + ")";
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<RawRow> above = table.heading().above();
        if (!above.isEmpty()) {
            notes.add(sentence(
                    "Above the header, and not read as pieces",
                    above.stream().limit(MOST_LISTED).map(this::placeOf).toList(),
                    above.size()));
        }
        places.forEach((kind, listed) ->
                notes.add(sentence("Left out as " + words(kind), listed, counts.getOrDefault(kind, 0))));
        return notes;
    }

    private static String words(Kind kind) {
        return switch (kind) {
            case VOIDED -> "voided";
            case SAME_PIECE -> "further rows of the piece above, merged with it";
            case SUMMARY, STATISTIC -> "statistics, not pieces";
            case REPEATED_HEADING -> "repeats of the heading";
            case REMARK -> "footnotes";
            case COMMENT -> "comments";
            case PIECE, PIECE_LIKE_STATISTIC, DOUBTFUL, SHARED_RESULT ->
                throw new IllegalArgumentException("what may be a piece is never left out");
        };
    }

    static String sentence(String lead, List<String> listed, int count) {
        return lead + ": " + String.join(", ", listed)
                + (count > listed.size() ? " and " + (count - listed.size()) + " more." : ".");
    }
}
