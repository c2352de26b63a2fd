package org.gradewatch.files.internal.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.TextColumn;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.survey.RowKinds.Kind;
import org.gradewatch.files.internal.tables.RawRow;

/** Recognises rows of means, deviations and the like, in one pass through a file. */
final class StatisticRows {
    private static final Pattern STATISTIC = Pattern.compile(
            "(grand|overall|sample)?(mean|average|avg|ave|median|(std?|standard)(dev|deviation|err|error)[sp]?|variance"
                    + "|minimum|maximum|coef+(icient)?(of)?var(iation)?|(5th|fifth|5pct)(percentile|pct|pctile|ile|tile)"
                    + "|(sub)?totals?|mittelwert|moyenne)(value|pct|mor|moe|uts|ucs)?");
    /** These can also be the id of a piece or the name of a place. */
    private static final Pattern SHORT_STATISTIC =
            Pattern.compile("(sd|std|cv|cov|min|max|count|sum|range|var|n)(pct)?");

    private static final int LONGEST_LABEL = 40;
    private static final int MOST_REMEMBERED = 10_000;

    private final List<Column> columns;
    private final int id;
    private final int[] identities;
    private final Map<String, Boolean> labels = new HashMap<>();
    private int pieces;
    private boolean afterStatistic;

    StatisticRows(List<Column> columns) {
        this.columns = columns;
        id = columns.stream()
                .filter(column -> column.field() == Field.SPECIMEN_ID)
                .mapToInt(Column::index)
                .findFirst()
                .orElse(-1);
        identities = columns.stream()
                .filter(column -> column.field().isIdentity())
                .mapToInt(Column::index)
                .toArray();
    }

    void passed(Kind kind) {
        afterStatistic = kind == Kind.SUMMARY;
        pieces += kind == Kind.PIECE ? 1 : 0;
    }

    boolean includes(RawRow row) {
        boolean hasId = id >= 0 && !Cells.isBlank(row.cell(id));
        int at = hasId ? id : row.nextFilled(0);
        int otherNames = 0;
        for (int index : identities) {
            if ((!hasId || index == id) && isLabel(row.cell(index))) {
                return true;
            }
            otherNames += index != at && !Cells.isBlank(row.cell(index)) ? 1 : 0;
        }
        String label = row.cell(at);
        return otherNames == 0 && (isLabel(label) || isShortLabel(row, at));
    }

    private boolean isShortLabel(RawRow row, int at) {
        String label = mayBeLabel(row.cell(at)) ? Cells.squash(row.cell(at)) : "";
        if (label.isEmpty() || !SHORT_STATISTIC.matcher(label).matches()) {
            return false;
        }
        if (afterStatistic || (label.equals("n") && row.filledCells().contains(String.valueOf(pieces)))) {
            return true;
        }
        boolean place = columns.stream()
                .anyMatch(column -> column.index() == at
                        && column instanceof TextColumn
                        && !column.field().isIdentity());
        // Where pieces have a species or a grade, a row with none is no piece.
        return !place && (identities.length > 1 || !(label.equals("n") || label.equals("sd")));
    }

    private boolean isLabel(String cell) {
        if (!mayBeLabel(cell)) {
            return false;
        }
        if (labels.size() > MOST_REMEMBERED) {
            labels.clear();
        }
        return labels.computeIfAbsent(
                cell,
                text -> STATISTIC
                        .matcher(Cells.squash(text.replaceFirst("\\(.*\\)", "")))
                        .matches());
    }

    /** Most ids end in a digit and no label does, which spares a long file the patterns. */
    private static boolean mayBeLabel(String cell) {
        return !cell.isEmpty() && cell.length() <= LONGEST_LABEL && !Character.isDigit(cell.charAt(cell.length() - 1));
    }
}
