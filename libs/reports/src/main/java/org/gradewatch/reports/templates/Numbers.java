package org.gradewatch.reports.templates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.gradewatch.standards.statistics.Precision;

/** Numbers as pages print them, the same in every locale. */
public final class Numbers {
    private static final double LEAST_P_VALUE_SHOWN = 0.0001;

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        BigDecimal rounded = decimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded).replace('-', '−');
    }

    /** So many significant digits, but never fewer than the whole part. */
    public static String significant(double value, int digits) {
        BigDecimal rounded = decimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return fixed(value, Math.max(0, rounded.stripTrailingZeros().scale()));
    }

    /** At most so many decimals. */
    public static String upTo(double value, int decimals) {
        BigDecimal rounded = decimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
        return fixed(value, Math.max(0, rounded.stripTrailingZeros().scale()));
    }

    public static String signed(double value, int decimals) {
        return (value > 0 ? "+" : "") + fixed(value, decimals);
    }

    public static String pValue(double value) {
        return value < LEAST_P_VALUE_SHOWN ? "< 0.0001" : significant(value, 4);
    }

    /** Every digit, with no grouping and no exponent. */
    public static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(Precision.clean(value));
    }
}
