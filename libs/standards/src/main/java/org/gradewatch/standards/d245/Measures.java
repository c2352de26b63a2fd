package org.gradewatch.standards.d245;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/** The ranges within which the grading formulas are used, and the eighths of an inch in which knots are limited. */
public final class Measures {
    public static final double KNOT_STEP_IN = 0.125;

    /** Beyond any sawn timber or house log, and below most sizes typed in millimetres by mistake. */
    private static final double LARGEST_DIMENSION_IN = 36;

    private static final double SMALLEST_DIMENSION_IN = 0.5;

    private Measures() {}

    public static double dimension(String field, double inches) {
        return within(field, inches, SMALLEST_DIMENSION_IN, LARGEST_DIMENSION_IN, " in.");
    }

    public static double ratio(String field, double pct) {
        return within(field, pct, 1, 100, " %");
    }

    public static double within(String field, double value, double least, double most, String unit) {
        if (!(Precision.clean(value) >= Precision.clean(least) && Precision.clean(value) <= Precision.clean(most))) {
            throw new InvalidInputException(
                    field,
                    "must be from " + text(least) + " to " + text(most) + unit + ", but is " + text(value),
                    unit.isEmpty() ? null : Message.outOfRange(field, value, least, most));
        }
        return value;
    }

    /** Whether a knot's ratio serves a grade. The examples of both standards compare whole percents. */
    public static boolean serves(double ratioPct, double wantedPct) {
        return Precision.roundTo(ratioPct, 1) >= wantedPct;
    }

    /** A length for a sentence. */
    public static Quantity inches(double value) {
        return Quantity.inches(Double.isFinite(value) ? Double.parseDouble(text(value)) : value);
    }

    /** A number for a sentence. */
    public static String text(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(5))
                        .stripTrailingZeros()
                        .toPlainString()
                : "not a number";
    }
}
