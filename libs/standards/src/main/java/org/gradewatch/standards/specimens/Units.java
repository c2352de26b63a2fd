package org.gradewatch.standards.specimens;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Exact conversions to the inch-pound units in which the standards are written. */
public final class Units {
    public static final double MM_PER_INCH = 25.4;
    public static final double NEWTONS_PER_LBF = 4.4482216152605;
    public static final double NEWTONS_PER_KGF = 9.80665;
    public static final double PSI_PER_MPA = MM_PER_INCH * MM_PER_INCH / NEWTONS_PER_LBF;

    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,3})[ -])?(\\d{1,2})/([1-9]\\d?)");

    private Units() {}

    /** Inches as graders write them, such as {@code 2 1/8}; empty for any other text. */
    public static Optional<Double> fractionOfInches(String text) {
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches()) {
            return Optional.empty();
        }
        double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
        return part < 1
                ? Optional.of(part + (fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1))))
                : Optional.empty();
    }

    public static double fahrenheit(double celsius) {
        return celsius * 9 / 5 + 32;
    }
}
