package org.gradewatch.standards.d1990.internal.adjusting;

import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** Annex A1. Wood wetter than 23 % counts as 23; drier than 10 %, the equations are used as they stand. */
public final class MoistureAdjustment {
    public static final double STANDARD_PCT = 15;
    static final double GREEN_PCT = 23;

    private static final double DRIEST_PCT = 10;
    private static final double MOE_B1 = 1.857;
    private static final double MOE_B2 = 0.0237;

    /** B1 and B2 of Table A1.1; A and C of A1.3. */
    private record Constants(double b1, double b2, double a, double c) {}

    private static final Constants MOR = new Constants(2415, 40, 10120.45, 1000);
    private static final Constants UTS = new Constants(3150, 80, 7452.79, 0);
    private static final Constants UCS = new Constants(1400, 34, 5785, 0);

    private MoistureAdjustment() {}

    /** The normalizer is B of A1.3, or null for no normalization. */
    static double apply(
            double value, Property property, @Nullable Double moisturePct, @Nullable Double normalizer, Trail trail) {
        if (moisturePct == null) {
            trail.concern(Concern.MOISTURE_MISSING, "8.3.3", "No moisture reading, so not adjusted for moisture");
            return value;
        }
        if (Precision.clean(moisturePct) < DRIEST_PCT) {
            trail.concern(Concern.MOISTURE_LOW, "A1.1", "Drier than the 10 % at which the moisture model ends");
        }
        double counted = Math.min(moisturePct, GREEN_PCT);
        double adjusted = normalizer == null
                ? between(value, property, counted, STANDARD_PCT)
                : normalized(value, property, counted, normalizer);
        trail.step(() -> {
            Step step = Step.of(property == Property.MOE ? "A1.4" : "A1.2", "To 15 % moisture")
                    .with("moisture_pct", moisturePct)
                    .with("counted_as_pct", counted);
            return (normalizer == null ? step : step.with("normalizer_psi", normalizer)).gives(adjusted, "psi");
        });
        return adjusted;
    }

    /** Eq A1.1, A1.2 and A1.5. */
    public static double between(double value, Property property, double fromPct, double toPct) {
        if (property == Property.MOE) {
            return value * (MOE_B1 - MOE_B2 * toPct) / (MOE_B1 - MOE_B2 * fromPct);
        }
        Constants model = constants(property);
        return value <= model.b1() ? value : value + (value - model.b1()) / (model.b2() - fromPct) * (fromPct - toPct);
    }

    /** Eq A1.3 and A1.4. */
    private static double normalized(double value, Property property, double fromPct, double normalizer) {
        Constants model = constants(property);
        double scale = model.a() / normalizer;
        double scaledUp = (value - model.c()) * scale + model.c();
        return (between(scaledUp, property, fromPct, STANDARD_PCT) - model.c()) / scale + model.c();
    }

    private static Constants constants(Property strength) {
        return switch (strength) {
            case MOR -> MOR;
            case UTS -> UTS;
            case UCS -> UCS;
            default -> throw new IllegalArgumentException("Annex A1 has no strength model for " + strength);
        };
    }
}
