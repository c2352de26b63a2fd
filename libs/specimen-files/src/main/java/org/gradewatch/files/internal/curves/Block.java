package org.gradewatch.files.internal.curves;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gradewatch.files.FileLimits;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;

/**
 * An unbroken run of rows of numbers.
 *
 * @param lead the rows between it and the run before
 */
record Block(RawTable table, List<RawRow> lead, List<RawRow> rows) {
    /** The last may have only a lead. */
    static List<Block> in(RawTable table) {
        List<RawRow> all = table.rows().first(FileLimits.ROWS + 1);
        if (all.size() > FileLimits.ROWS) {
            throw ParserLimits.exceeded("the file", FileLimits.ROWS, "rows");
        }
        List<Block> blocks = new ArrayList<>();
        for (int from = 0, end = 0; from < all.size(); from = end) {
            int start = from;
            while (start < all.size() && !begins(all.get(start), all.get(Math.min(start + 1, all.size() - 1)))) {
                start++;
            }
            end = start;
            while (end < all.size() && (end == start || continues(all.get(end), all.get(start)))) {
                end++;
            }
            blocks.add(new Block(table, all.subList(from, start), all.subList(start, end)));
        }
        return blocks;
    }

    /** Channels may be named by numbers, and readings may carry words. */
    private static boolean begins(RawRow row, RawRow next) {
        long numbers = numbers(row);
        BitSet words = words(row);
        if (numbers == 0 || words.isEmpty()) {
            return numbers > 0;
        }
        return (numbers > 1 && numbers(next) > 1 && words.equals(words(next)))
                || (numbers > words.cardinality() && row.cells().stream().noneMatch(ChannelWord.LOAD::isIn));
    }

    private static boolean continues(RawRow row, RawRow first) {
        BitSet fresh = words(row);
        if (fresh.isEmpty()) {
            return true;
        }
        fresh.andNot(words(first));
        return !fresh.get(Math.max(0, row.nextFilled(0))) && numbers(row) >= Math.max(1, fresh.cardinality());
    }

    static long numbers(RawRow row) {
        return row.cells().stream().filter(TypedNumber::isBare).count();
    }

    private static BitSet words(RawRow row) {
        var words = new BitSet();
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = Cells.strip(row.cell(i));
            words.set(i, !Cells.isMissing(cell) && !Character.isDigit(cell.charAt(0)) && !TypedNumber.isBare(cell));
        }
        return words;
    }

    static int width(RawRow row) {
        int width = row.cells().size();
        while (width > 0 && Cells.isBlank(row.cell(width - 1))) {
            width--;
        }
        return width;
    }

    String place(RawRow row) {
        return table.place(row.number()) + (table.sheet() == null ? "" : " of sheet " + Cells.quoted(table.sheet()));
    }

    String place() {
        return place(rows.get(0));
    }

    Block with(List<RawRow> otherRows) {
        return new Block(table, lead, otherRows);
    }
}
