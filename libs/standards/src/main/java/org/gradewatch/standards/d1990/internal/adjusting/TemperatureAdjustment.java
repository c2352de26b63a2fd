package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.List;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.TemperatureModel;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** Brings MOR and MOE to 73 °F (8.3.2). The model has nothing for tension or compression. */
public final class TemperatureAdjustment {
    public static final double COLDEST_F = 0;
    public static final double HOTTEST_F = 150;

    private static final String CLAUSE = "8.3.2";
    private static final double STANDARD_F = 73;
    private static final double TOLERANCE_F = 5;
    private static final double FREEZING_F = 32;
    private static final double NO_MOR_EFFECT_FROM_F = 46;
    private static final double DRY_PCT = 12;

    /** Within this, a piece needs no adjustment. */
    public static final Message USUAL_RANGE =
            Message.range(Quantity.fahrenheit(STANDARD_F - TOLERANCE_F), Quantity.fahrenheit(STANDARD_F + TOLERANCE_F));

    public static final Message MODEL_RANGE =
            Message.range(Quantity.fahrenheit(COLDEST_F), Quantity.fahrenheit(HOTTEST_F));

    private static final Message NOT_ADJUSTED = Message.of("Tested outside {}, and not adjusted", USUAL_RANGE);

    private TemperatureAdjustment() {}

    static double apply(
            double value, Specimen piece, Property property, @Nullable TemperatureModel model, Trail trail) {
        Double recorded = piece.temperatureF();
        if (recorded == null) {
            return value;
        }
        double testedF = Precision.clean(recorded);
        Double moisture = piece.moisturePct();
        if (model == null || moisture == null || (property != Property.MOR && property != Property.MOE)) {
            if (Math.abs(testedF - STANDARD_F) > TOLERANCE_F) {
                trail.concern(Concern.TEMPERATURE_OUT_OF_RANGE, CLAUSE, NOT_ADJUSTED);
            }
            return value;
        }
        if (testedF < COLDEST_F || testedF > HOTTEST_F) {
            trail.concern(
                    Concern.TEMPERATURE_OUT_OF_RANGE, CLAUSE, "Beyond the model, so adjusted from its nearer end");
        }
        double modelledF = Math.max(COLDEST_F, Math.min(HOTTEST_F, testedF));
        double greenShare = Math.max(0, Math.min(1, (moisture - DRY_PCT) / (MoistureAdjustment.GREEN_PCT - DRY_PCT)));
        double factor = (100 + change(model, piece, property, STANDARD_F, greenShare))
                / (100 + change(model, piece, property, modelledF, greenShare));
        trail.step(() -> Step.of(CLAUSE, Message.of("To {standard}", Quantity.fahrenheit(STANDARD_F)))
                .with("temperature_f", testedF)
                .with("moisture_pct", moisture)
                .with("factor", factor)
                .gives(value * factor, "psi"));
        return value * factor;
    }

    private static double change(
            TemperatureModel model, Specimen piece, Property property, double temperatureF, double greenShare) {
        if (property == Property.MOE) {
            double green =
                    percentAt(temperatureF <= FREEZING_F ? model.frozenGreenMoe() : model.greenMoe(), temperatureF);
            return greenShare * green + (1 - greenShare) * percentAt(model.dryMoe(), temperatureF);
        }
        if (temperatureF >= NO_MOR_EFFECT_FROM_F) {
            return 0;
        }
        // No.1 and unnamed grades have no curve of their own. That of No.2 lowers a cold piece more: the safe side.
        boolean select = Grade.SS.equals(piece.grade());
        return greenShare * percentAt(select ? model.greenMorSelect() : model.greenMorOther(), temperatureF);
    }

    public static double percentAt(List<Double> curve, double temperatureF) {
        double percent = 0;
        for (int power = curve.size() - 1; power >= 0; power--) {
            percent = percent * temperatureF + curve.get(power);
        }
        return percent;
    }
}
