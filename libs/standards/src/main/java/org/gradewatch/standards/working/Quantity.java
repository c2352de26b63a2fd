package org.gradewatch.standards.working;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A figure with its unit, as a {@link Message} holds it. */
public record Quantity(double value, QuantityUnit unit) {
    private static final MathContext SHOWN_DIGITS = new MathContext(7);

    public static Quantity psi(double value) {
        return new Quantity(value, QuantityUnit.PSI);
    }

    public static Quantity inches(double value) {
        return new Quantity(value, QuantityUnit.INCH);
    }

    public static Quantity fahrenheit(double value) {
        return new Quantity(value, QuantityUnit.FAHRENHEIT);
    }

    public static Quantity lbf(double value) {
        return new Quantity(value, QuantityUnit.LBF);
    }

    /** The figure without its unit: a stress to the nearest psi, any other without needless zeros. */
    public String figure() {
        return unit == QuantityUnit.PSI || !Double.isFinite(value)
                ? String.format(Locale.ROOT, "%,.0f", value)
                : BigDecimal.valueOf(value)
                        .round(SHOWN_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
