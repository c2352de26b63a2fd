package org.gradewatch.standards.d1990;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.jspecify.annotations.Nullable;

/**
 * The span and loading to which every apparent MOE is brought. Only the span-to-depth ratio is required.
 *
 * @param loadCase uniform by default
 * @param moeOverShearModulus E/G, 16 by default
 * @param shearCoefficients K for each load case; those left out take their defaults
 */
public record MoeConversion(
        Double spanToDepth, LoadCase loadCase, Double moeOverShearModulus, Map<LoadCase, Double> shearCoefficients) {

    public MoeConversion(
            @Nullable Double spanToDepth,
            @Nullable LoadCase loadCase,
            @Nullable Double moeOverShearModulus,
            @Nullable Map<LoadCase, Double> shearCoefficients) {
        String ratio = "moe_conversion.span_to_depth";
        this.spanToDepth = SettingChecks.within(ratio, SettingChecks.required(ratio, spanToDepth), 5, 1000);
        this.loadCase = Objects.requireNonNullElse(loadCase, LoadCase.UNIFORM);
        this.moeOverShearModulus = SettingChecks.within(
                "moe_conversion.moe_over_shear_modulus", Objects.requireNonNullElse(moeOverShearModulus, 16.0), 1, 50);
        var coefficients = new EnumMap<LoadCase, Double>(LoadCase.class);
        for (LoadCase each : LoadCase.values()) {
            Double given = shearCoefficients == null ? null : shearCoefficients.get(each);
            double coefficient = given == null ? each.defaultShearCoefficient() : given;
            coefficients.put(each, SettingChecks.within("moe_conversion.shear_coefficients", coefficient, 0, 2));
        }
        this.shearCoefficients = Collections.unmodifiableMap(coefficients);
    }
}
