package org.gradewatch.standards.working;

import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Units;

/** An inch-pound unit in which the standards are written, with the metric unit that a reader may choose instead. */
public enum QuantityUnit {
    // A suffix that ends in another comes before it.
    PSI("_psi", "psi", "MPa", 1 / Units.PSI_PER_MPA),
    SQUARE_INCH("_sq_in", "sq in.", "mm²", Math.pow(Units.MM_PER_INCH, 2)),
    CUBIC_INCH("_cu_in", "cu in.", "mm³", Math.pow(Units.MM_PER_INCH, 3)),
    LBF_PER_INCH("_lbf_per_in", "lbf/in.", "kN/mm", Units.NEWTONS_PER_LBF / 1000 / Units.MM_PER_INCH),
    INCH("_in", "in.", "mm", Units.MM_PER_INCH),
    LBF("_lbf", "lbf", "kN", Units.NEWTONS_PER_LBF / 1000),
    FAHRENHEIT("_f", "°F", "°C", 5.0 / 9);

    private final String suffix;
    private final String label;
    private final String metricLabel;
    private final double metricPerUnit;

    QuantityUnit(String suffix, String label, String metricLabel, double metricPerUnit) {
        this.suffix = suffix;
        this.label = label;
        this.metricLabel = metricLabel;
        this.metricPerUnit = metricPerUnit;
    }

    /** The unit at the end of a name such as {@code width_in}. */
    public static Optional<QuantityUnit> ending(String name) {
        return Stream.of(values()).filter(unit -> name.endsWith(unit.suffix)).findFirst();
    }

    /** The unit of a step's result. Inches are written with or without their point. */
    public static Optional<QuantityUnit> labelled(String label) {
        return Stream.of(values())
                .filter(unit -> unit.label.equals(label) || unit.label.equals(label + "."))
                .findFirst();
    }

    public String suffix() {
        return suffix;
    }

    public String label() {
        return label;
    }

    public String metricLabel() {
        return metricLabel;
    }

    public double toMetric(double value) {
        return (this == FAHRENHEIT ? value - 32 : value) * metricPerUnit;
    }

    public double fromMetric(double value) {
        return switch (this) {
            case PSI -> value * Units.PSI_PER_MPA;
            case FAHRENHEIT -> Units.fahrenheit(value);
            default -> value / metricPerUnit;
        };
    }
}
