package org.gradewatch.standards.d1990;

import java.util.Objects;
import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.jspecify.annotations.Nullable;

/** Emin = E (1 - 1.645 cov) × shear-free factor / safety factor. Not part of D1990. Null takes the default. */
public record EminRule(Double cov, Double shearFreeFactor, Double safetyFactor) {
    public static final EminRule DEFAULT = new EminRule(null, null, null);

    public EminRule(@Nullable Double cov, @Nullable Double shearFreeFactor, @Nullable Double safetyFactor) {
        this.cov = SettingChecks.within("emin.cov", Objects.requireNonNullElse(cov, 0.25), 0.01, 0.5);
        this.shearFreeFactor = SettingChecks.within(
                "emin.shear_free_factor", Objects.requireNonNullElse(shearFreeFactor, 1.03), 1, 1.2);
        this.safetyFactor =
                SettingChecks.within("emin.safety_factor", Objects.requireNonNullElse(safetyFactor, 1.66), 1, 5);
    }
}
