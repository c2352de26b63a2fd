package org.gradewatch.standards.specimens;

/** Exact conversions to the inch-pound units in which the standards are written. */
public final class Units {
    public static final double MM_PER_INCH = 25.4;
    public static final double NEWTONS_PER_LBF = 4.4482216152605;
    public static final double NEWTONS_PER_KGF = 9.80665;
    public static final double PSI_PER_MPA = MM_PER_INCH * MM_PER_INCH / NEWTONS_PER_LBF;

    private Units() {}

    public static double fahrenheit(double celsius) {
        return celsius * 9 / 5 + 32;
    }
}
