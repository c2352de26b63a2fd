package org.gradewatch.reports.templates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.jspecify.annotations.Nullable;

/** The unit in which a user reads and types stresses. With MPa go mm, °C and kN. The API is always inch-pound. */
public enum StressUnit implements Message.Style {
    PSI("psi", 1),
    MPA("MPa", Units.PSI_PER_MPA);

    private static final MathContext TYPED_DIGITS = new MathContext(7);

    private final String label;
    private final double psiPerUnit;

    StressUnit(String label, double psiPerUnit) {
        this.label = label;
        this.psiPerUnit = psiPerUnit;
    }

    /** The unit with this key; psi for anything else. */
    public static StressUnit named(@Nullable String key) {
        return MPA.key().equals(key) ? MPA : PSI;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public double fromPsi(double psi) {
        return psi / psiPerUnit;
    }

    public double toPsi(double value) {
        return value * psiPerUnit;
    }

    /** To the nearest psi; in MPa to 0.01, or to 1 for a modulus. */
    public String format(double psi) {
        double value = fromPsi(psi);
        return Numbers.fixed(value, this == MPA && Math.abs(value) < 1000 ? 2 : 0);
    }

    public String label(QuantityUnit unit) {
        return this == MPA ? unit.metricLabel() : unit.label();
    }

    /** The figure in this reader's unit, unrounded. */
    public double shown(Quantity quantity) {
        return this == MPA ? quantity.unit().toMetric(quantity.value()) : quantity.value();
    }

    /** The inch-pound value of a figure that this reader typed. */
    public double stored(double typed, QuantityUnit unit) {
        return this == MPA ? Precision.clean(unit.fromMetric(typed)) : typed;
    }

    @Override
    public String figure(Quantity quantity) {
        return switch (quantity.unit()) {
            case PSI ->
                Math.abs(quantity.value()) < 100 ? Numbers.significant(shown(quantity), 3) : format(quantity.value());
            case FAHRENHEIT -> Numbers.upTo(shown(quantity), 1);
            case INCH -> Numbers.upTo(shown(quantity), this == MPA ? 1 : 4);
            default -> Numbers.significant(shown(quantity), 4);
        };
    }

    @Override
    public String withUnit(Quantity quantity) {
        return figure(quantity) + Formats.NO_BREAK_SPACE + label(quantity.unit());
    }

    @Override
    public String date(LocalDate day) {
        return Formats.date(day);
    }

    /** As it stands in an input box: no grouping. */
    public String typed(Quantity quantity) {
        return Numbers.plain(
                BigDecimal.valueOf(Precision.clean(shown(quantity))).round(TYPED_DIGITS));
    }
}
