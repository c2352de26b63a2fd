package org.gradewatch.files.internal.fields;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.statistics.Precision;
import org.jspecify.annotations.Nullable;

/** The units that columns come in. The first of each quantity is the one that specimens are held in. */
public enum Unit {
    PSI(Measurand.STRESS, "psi", 1, "lbf/in2 lb/in2 lbs/in2 lbf_in2 lb/sqin"),
    KSI(Measurand.STRESS, "ksi", 1e3, "kpsi 1000psi 10^3psi psix10^3 psix1000 kip/in2 thousandpsi"),
    MPSI(
            Measurand.STRESS,
            "million psi",
            1e6,
            "msi 10^6psi psix10^6 psi10^6 1e6psi 10e6psi e6psi mmpsi 1000000psi 10^6lbf/in2 10^6lb/in2"),
    MPA(Measurand.STRESS, "MPa", Units.PSI_PER_MPA, "n/mm2 n_mm2 nmm-2 mn/m2"),
    GPA(Measurand.STRESS, "GPa", Units.PSI_PER_MPA * 1e3, "kn/mm2 kn_mm2 10^3mpa 1000mpa 10^3n/mm2"),
    KPA(Measurand.STRESS, "kPa", Units.PSI_PER_MPA / 1e3, "kn/m2"),
    PA(Measurand.STRESS, "Pa", Units.PSI_PER_MPA / 1e6, "n/m2"),
    N_PER_CM2(Measurand.STRESS, "N/cm²", Units.PSI_PER_MPA / 100, "n_cm2"),
    DAN_PER_CM2(Measurand.STRESS, "daN/cm²", Units.PSI_PER_MPA / 10, "dan_cm2"),
    KN_PER_CM2(Measurand.STRESS, "kN/cm²", Units.PSI_PER_MPA * 10, "kn_cm2 dan/mm2 dan_mm2"),
    KGF_PER_CM2(
            Measurand.STRESS,
            "kgf/cm²",
            Units.PSI_PER_MPA * Units.NEWTONS_PER_KGF / 100,
            "kgf_cm2 kgfcm-2 kg/cm2 kg_cm2 kp/cm2 kgf/sqcm kg/sqcm ksc"),
    KGF_PER_MM2(
            Measurand.STRESS,
            "kgf/mm²",
            Units.PSI_PER_MPA * Units.NEWTONS_PER_KGF,
            "kgf_mm2 kgfmm-2 kg/mm2 kg_mm2 kp/mm2"),
    TF_PER_CM2(
            Measurand.STRESS,
            "tf/cm²",
            Units.PSI_PER_MPA * Units.NEWTONS_PER_KGF * 10,
            "tf_cm2 t/cm2 10^3kgf/cm2 10^3kg/cm2 1000kgf/cm2 1000kg/cm2"),
    IN(Measurand.LENGTH, "in.", 1, "inch inches \" ” ″ ''"),
    MM(Measurand.LENGTH, "mm", 1 / Units.MM_PER_INCH, "millimetres millimeters"),
    CM(Measurand.LENGTH, "cm", 10 / Units.MM_PER_INCH, "centimetres centimeters"),
    M(Measurand.LENGTH, "m", 1000 / Units.MM_PER_INCH, "metres meters"),
    FT(Measurand.LENGTH, "ft", 12, "feet foot '"),
    LBF(Measurand.FORCE, "lbf", 1, "lb lbs pounds"),
    KIP(Measurand.FORCE, "kip", 1e3, "kips klbf"),
    N(Measurand.FORCE, "N", 1 / Units.NEWTONS_PER_LBF, "newton newtons"),
    KN(Measurand.FORCE, "kN", 1e3 / Units.NEWTONS_PER_LBF, "kilonewtons"),
    DAN(Measurand.FORCE, "daN", 10 / Units.NEWTONS_PER_LBF, "decanewtons"),
    KGF(Measurand.FORCE, "kgf", Units.NEWTONS_PER_KGF / Units.NEWTONS_PER_LBF, "kg kgs kp kilograms kilogram-force"),
    GF(Measurand.FORCE, "gf", Units.NEWTONS_PER_KGF / 1e3 / Units.NEWTONS_PER_LBF, "gram-force"),
    /** A "ton" may be short, long or metric, so it is left unread. */
    TF(Measurand.FORCE, "tf", 1e3 * Units.NEWTONS_PER_KGF / Units.NEWTONS_PER_LBF, "tonne tonnes tonne-force"),
    LBF_PER_IN(Measurand.STIFFNESS, "lbf/in.", 1, "lb/in lbs/in lbf_in"),
    KIP_PER_IN(Measurand.STIFFNESS, "kip/in.", 1e3, "kips/in"),
    N_PER_MM(Measurand.STIFFNESS, "N/mm", Units.MM_PER_INCH / Units.NEWTONS_PER_LBF, "n_mm kn/m"),
    KN_PER_MM(Measurand.STIFFNESS, "kN/mm", 1e3 * Units.MM_PER_INCH / Units.NEWTONS_PER_LBF, "kn_mm"),
    DAN_PER_MM(Measurand.STIFFNESS, "daN/mm", 10 * Units.MM_PER_INCH / Units.NEWTONS_PER_LBF, "dan_mm"),
    KGF_PER_MM(
            Measurand.STIFFNESS,
            "kgf/mm",
            Units.NEWTONS_PER_KGF * Units.MM_PER_INCH / Units.NEWTONS_PER_LBF,
            "kgf_mm kg/mm kp/mm"),
    KGF_PER_CM(
            Measurand.STIFFNESS,
            "kgf/cm",
            Units.NEWTONS_PER_KGF * Units.MM_PER_INCH / 10 / Units.NEWTONS_PER_LBF,
            "kgf_cm kg/cm kp/cm"),
    F(Measurand.TEMPERATURE, "°F", 1, "degf degreesf fahrenheit"),
    C(Measurand.TEMPERATURE, "°C", 1, "degc degreesc celsius"),
    PCT(Measurand.PERCENT, "%", 1, "percent perc");

    enum Measurand {
        STRESS,
        LENGTH,
        FORCE,
        STIFFNESS,
        TEMPERATURE,
        PERCENT
    }

    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        for (Unit unit : values()) {
            BY_SPELLING.put(Cells.squash(unit.suffix), unit);
            BY_SPELLING.put(Cells.squash(unit.symbol), unit);
            for (String spelling : unit.otherSpellings.split(" ")) {
                BY_SPELLING.put(Cells.squash(spelling), unit);
            }
        }
    }

    private final Measurand quantity;
    private final String symbol;
    private final double factor;
    private final String otherSpellings;
    private final String suffix = name().toLowerCase(Locale.ROOT);

    Unit(Measurand quantity, String symbol, double factor, String otherSpellings) {
        this.quantity = quantity;
        this.symbol = symbol;
        this.factor = factor;
        this.otherSpellings = otherSpellings;
    }

    /** Also reads {@code in psi} and {@code x 10^6 psi}. */
    public static @Nullable Unit named(String text) {
        String spelling = Cells.squash(text);
        Unit unit = BY_SPELLING.get(spelling);
        return unit != null ? unit : BY_SPELLING.get(spelling.replaceFirst("^(in|x(?=1))", ""));
    }

    Measurand quantity() {
        return quantity;
    }

    public boolean measuresAs(Unit other) {
        return quantity == other.quantity;
    }

    String suffix() {
        return suffix;
    }

    /** The value in the unit that specimens are held in. */
    public double toHeld(double value) {
        if (this == C) {
            return Precision.clean(Units.fahrenheit(value));
        }
        return factor == 1 ? value : Precision.clean(value * factor);
    }

    double fromHeld(double held) {
        return (held - toHeld(0)) / (toHeld(1) - toHeld(0));
    }

    @Override
    public String toString() {
        return symbol;
    }
}
