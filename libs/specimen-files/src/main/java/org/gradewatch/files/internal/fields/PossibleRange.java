package org.gradewatch.files.internal.fields;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.jspecify.annotations.Nullable;

/** The values that a field can physically take, and what to say about one that it cannot. */
public record PossibleRange(Field field, boolean allowLowStrength) {
    private static final Set<Unit> USUAL_UNITS = EnumSet.of(
            Unit.PSI,
            Unit.KSI,
            Unit.MPSI,
            Unit.MPA,
            Unit.GPA,
            Unit.IN,
            Unit.MM,
            Unit.FT,
            Unit.LBF,
            Unit.N,
            Unit.KN,
            Unit.LBF_PER_IN,
            Unit.N_PER_MM,
            Unit.KN_PER_MM,
            Unit.F,
            Unit.C,
            Unit.PCT);

    public boolean holds(double held) {
        boolean highEnough = (allowLowStrength && field.isStrength()) ? held > 0 : held >= field.least();
        return highEnough && held <= field.most();
    }

    public String objection(String text, double value, @Nullable Unit unit) {
        String range = unit == null
                ? figure(field.least()) + " to " + figure(field.most())
                : figure(unit.fromHeld(field.least())) + " to " + figure(unit.fromHeld(field.most())) + " " + unit;
        String given = Cells.shown(text) + (unit != null && TypedNumber.isBare(text) ? " " + unit : "");
        return field.label() + " cannot be " + given + ": the possible range is " + range
                + (range.endsWith(".") ? "" : ".") + hint(value, unit);
    }

    private String hint(double value, @Nullable Unit unit) {
        if (value == 0) {
            return " Leave the cell blank if nothing was measured.";
        }
        if (field.takes(Unit.PCT) && value > 0 && value < 1) {
            return " If it is a fraction, write it as a percentage: " + figure(value * 100) + ".";
        }
        List<String> fitting = field.units().stream()
                .filter(other -> other != unit && USUAL_UNITS.contains(other))
                .filter(other -> new PossibleRange(field, false).holds(other.toHeld(value)))
                .map(other -> other + " (" + field.key(other) + ")")
                .toList();
        String otherUnit = fitting.isEmpty()
                ? ""
                : " If it is in " + String.join(" or ", fitting) + ", name the column so or use --map.";
        boolean low = field.isStrength() && value > 0 && unit != null && unit.toHeld(value) < field.least();
        return otherUnit + (low ? " If the piece really was that weak, keep it with --allow-low-strength." : "");
    }

    public static String figure(double value) {
        return Math.abs(value) >= 1000
                ? String.format(Locale.ROOT, "%,.0f", value)
                : Cells.plain(
                        BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
    }
}
