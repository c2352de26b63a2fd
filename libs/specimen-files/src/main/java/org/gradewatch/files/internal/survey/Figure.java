package org.gradewatch.files.internal.survey;

import java.util.List;
import java.util.Objects;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written, whatever its unit.
 *
 * @param lastDigit what one in its last digit is worth: 0.1 for 46.8
 */
public record Figure(double value, double lastDigit) {
    private static final int MOST_DECIMALS = 9;

    static @Nullable Figure of(RawRow row, int index, DecimalMark typed) {
        String text = Cells.strip(row.cell(index));
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return null;
        }
        DecimalMark mark = row.isStored(index) ? DecimalMark.POINT : typed;
        char sign = mark == DecimalMark.POINT ? '.' : ',';
        Double value = TypedNumber.quick(text, sign);
        if (value == null) {
            TypedNumber number = TypedNumber.of(text);
            value = number == null ? null : number.with(mark);
        }
        int decimals = 0;
        for (int i = text.indexOf(sign) + 1; i > 0 && i < text.length() && Character.isDigit(text.charAt(i)); i++) {
            decimals++;
        }
        return value == null || !Double.isFinite(value)
                ? null
                : new Figure(value, Math.pow(10, -Math.min(decimals, MOST_DECIMALS)));
    }

    /** The mark that a column's first cells show. Where none shows it, either keeps them in proportion. */
    static DecimalMark markOf(List<RawRow> rows, int index, boolean pointCustomary) {
        for (RawRow row : rows) {
            TypedNumber number = row.isStored(index) ? null : TypedNumber.of(Cells.strip(row.cell(index)));
            if (number != null && (number.withPoint() == null || number.withComma() == null)) {
                return number.withPoint() == null ? DecimalMark.COMMA : DecimalMark.POINT;
            }
        }
        return pointCustomary ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** A column's numbers, without its other cells. */
    public static double[] valuesOf(List<RawRow> rows, int index, boolean pointCustomary) {
        DecimalMark mark =
                markOf(rows.subList(0, Math.min(rows.size(), HeadingFinder.ROWS_SEARCHED)), index, pointCustomary);
        return rows.stream()
                .map(row -> of(row, index, mark))
                .filter(Objects::nonNull)
                .mapToDouble(Figure::value)
                .toArray();
    }

    /** The coarsest step to which it may have been rounded: 100 for 7,300. */
    double step() {
        double step = lastDigit;
        while (step >= 1 && step * 10 <= Math.abs(value) && value % (step * 10) == 0) {
            step *= 10;
        }
        return step;
    }
}
