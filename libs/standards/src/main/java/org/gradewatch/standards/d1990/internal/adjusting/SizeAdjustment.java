package org.gradewatch.standards.d1990.internal.adjusting;

import org.gradewatch.standards.specimens.Property;

/** Eq 2 (8.4.3). Thickness has no effect on any property, and no dimension has any on MOE. */
public final class SizeAdjustment {
    public static final double CHARACTERISTIC_WIDTH_IN = 7.25;
    public static final double CHARACTERISTIC_LENGTH_IN = 144;

    private SizeAdjustment() {}

    /** Multiplies a value at this size to give the value at the characteristic size. */
    public static double toCharacteristic(Property property, double widthIn, double lengthIn) {
        return Math.pow(widthIn / CHARACTERISTIC_WIDTH_IN, widthExponent(property))
                * Math.pow(lengthIn / CHARACTERISTIC_LENGTH_IN, lengthExponent(property));
    }

    static double widthExponent(Property property) {
        return switch (property) {
            case MOR, UTS -> 0.29;
            case UCS -> 0.13;
            default -> 0;
        };
    }

    static double lengthExponent(Property property) {
        return property == Property.MOR || property == Property.UTS ? 0.14 : 0;
    }
}
