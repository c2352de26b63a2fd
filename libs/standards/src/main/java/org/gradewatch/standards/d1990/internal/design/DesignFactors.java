package org.gradewatch.standards.d1990.internal.design;

import java.math.RoundingMode;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.EminRule;
import org.gradewatch.standards.d1990.RoundHalves;
import org.gradewatch.standards.d1990.internal.adjusting.SizeAdjustment;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;

/** The factors and the rounding that lie between a characteristic value and a design value (Section 12). */
public final class DesignFactors {
    private static final double NARROWEST_IN = 3.5;
    private static final double WIDEST_IN = 11.5;
    private static final double BEYOND_WIDEST = 0.9;

    private DesignFactors() {}

    /** 12.2: narrow pieces take the value at 3.5 in., and wide ones 0.9 of that at 11.5 in. */
    public static double widthFactor(Property strength, double widthIn) {
        double counted = Math.max(NARROWEST_IN, Math.min(WIDEST_IN, widthIn));
        return (widthIn > WIDEST_IN ? BEYOND_WIDEST : 1)
                / SizeAdjustment.toCharacteristic(strength, counted, SizeAdjustment.CHARACTERISTIC_LENGTH_IN);
    }

    /** 12.4. */
    public static double lengthFactor(Property strength, double lengthIn) {
        return 1 / SizeAdjustment.toCharacteristic(strength, SizeAdjustment.CHARACTERISTIC_WIDTH_IN, lengthIn);
    }

    /** Table 2. */
    public static double divisor(Property strength) {
        return switch (strength) {
            case MOR, UTS -> 2.1;
            case UCS -> 1.9;
            default -> throw new IllegalArgumentException("Table 2 has no strength " + strength);
        };
    }

    /** Table 3. */
    static double roundingStep(AllowableProperty property, double psi) {
        return switch (property) {
            case E -> 100_000;
            case EMIN -> 10_000;
            default -> Precision.clean(psi) >= 1000 ? 50 : 25;
        };
    }

    /** Table 1. */
    static double wetFactor(AllowableProperty property, double dryPsi) {
        return switch (property) {
            case FB, FB_FLATWISE -> dryPsi > 1150 ? 0.85 : 1;
            case FT -> 1;
            case FC -> dryPsi > 750 ? 0.8 : 1;
            case E, EMIN -> 0.9;
            default -> throw new IllegalArgumentException("Table 1 has no factor for " + property);
        };
    }

    static double eminFactor(EminRule rule) {
        return (1 - 1.645 * rule.cov()) * rule.shearFreeFactor() / rule.safetyFactor();
    }

    /** 12.8. */
    static RoundingMode roundingMode(RoundHalves halves) {
        return switch (halves) {
            case EVEN -> RoundingMode.HALF_EVEN;
            case DOWN -> RoundingMode.HALF_DOWN;
            case UP -> RoundingMode.HALF_UP;
        };
    }
}
