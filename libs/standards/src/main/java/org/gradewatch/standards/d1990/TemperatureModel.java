package org.gradewatch.standards.d1990;

import java.util.List;
import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.gradewatch.standards.d1990.internal.adjusting.TemperatureAdjustment;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * Percent change of a bending property with temperature, as coefficients a, b, c of a + bT + cT² in °F (8.3.2). A
 * null curve takes the Wood Handbook's.
 *
 * @param dryMoe at 12 % moisture
 * @param frozenGreenMoe up to 32 °F
 * @param greenMorSelect for Select Structural below 46 °F
 * @param greenMorOther for every other grade below 46 °F
 */
public record TemperatureModel(
        List<Double> dryMoe,
        List<Double> frozenGreenMoe,
        List<Double> greenMoe,
        List<Double> greenMorSelect,
        List<Double> greenMorOther) {
    public static final TemperatureModel WOOD_HANDBOOK = new TemperatureModel(null, null, null, null, null);

    public TemperatureModel(
            @Nullable List<Double> dryMoe,
            @Nullable List<Double> frozenGreenMoe,
            @Nullable List<Double> greenMoe,
            @Nullable List<Double> greenMorSelect,
            @Nullable List<Double> greenMorOther) {
        this.dryMoe = curve("dry_moe", dryMoe, 7.8553, -0.1108);
        this.frozenGreenMoe = curve("frozen_green_moe", frozenGreenMoe, 22.0350, -0.4578);
        this.greenMoe = curve("green_moe", greenMoe, 13.1215, -0.1793);
        this.greenMorSelect = curve("green_mor_select", greenMorSelect, 34.13, -0.937, 0.0043);
        this.greenMorOther = curve("green_mor_other", greenMorOther, 56.89, -1.562, 0.0072);
    }

    private static List<Double> curve(String name, @Nullable List<Double> given, Double... standard) {
        String field = "temperature_model." + name;
        List<Double> curve = given == null ? List.of(standard) : SettingChecks.list(field, given, 3);
        for (double temperatureF = TemperatureAdjustment.COLDEST_F;
                temperatureF <= TemperatureAdjustment.HOTTEST_F;
                temperatureF++) {
            if (curve.isEmpty() || !(Math.abs(TemperatureAdjustment.percentAt(curve, temperatureF)) < 100)) {
                throw new InvalidInputException(
                        field,
                        Message.of(
                                "needs one to three coefficients that give a change under 100 percent from {}",
                                TemperatureAdjustment.MODEL_RANGE));
            }
        }
        return curve;
    }
}
