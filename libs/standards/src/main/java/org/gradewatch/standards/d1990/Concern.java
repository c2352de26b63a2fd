package org.gradewatch.standards.d1990;

/** Something about one piece that an engineer must know of before relying on its adjusted values. */
public enum Concern {
    /** It has a load or a load slope, but not the dimensions or loading that turn it into a stress or an MOE. */
    LOAD_NOT_USABLE,
    /** MOE conversion is on, but the piece's span or loading is not recorded. */
    MOE_NOT_CONVERTED,
    /** Tested outside 68 to 78 °F, and no model covers it. */
    TEMPERATURE_OUT_OF_RANGE,
    MOISTURE_MISSING,
    /** Below the 10 % at which the moisture model ends. */
    MOISTURE_LOW,
    /** Normalization is on, but the species has no SS 2x4 pieces of this test mode, or not all of them broke. */
    NOT_NORMALIZED,
    /** The usual span was assumed. */
    SPAN_MISSING,
    /** It has neither a nominal size nor a width, so its strength stays at the tested size. */
    SIZE_MISSING,
    /** Its measured section is nearer to another nominal size than to its own. */
    SIZE_MISMATCH
}
