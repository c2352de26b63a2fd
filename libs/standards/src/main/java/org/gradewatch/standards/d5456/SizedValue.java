package org.gradewatch.standards.d5456;

import java.math.RoundingMode;
import java.util.List;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * The allowable stress of one depth in bending, or one length in tension (Eq 3), rounded down to a whole psi.
 *
 * @param longestSpanIn at which a beam of this depth stays within the volume of A1.2.2
 */
public record SizedValue(
        double sizeIn,
        double factor,
        double allowablePsi,
        @Nullable Double longestSpanIn) {
    private static final List<Double> USUAL_DEPTHS_IN =
            List.of(3.5, 5.5, 7.25, 9.25, 9.5, 11.25, 11.875, 14.0, 16.0, 18.0, 20.0, 24.0);
    private static final List<Double> USUAL_LENGTHS_IN = List.of(48.0, 96.0, 144.0, 192.0, 240.0, 360.0, 480.0);

    /** For the sizes asked, which are refused beyond the limit, or else for the usual ones within it. */
    static List<SizedValue> table(
            CompositeProperty key, double designValuePsi, VolumeEffect effect, @Nullable List<Double> asked) {
        List<Double> usual = key.isBending() ? USUAL_DEPTHS_IN : USUAL_LENGTHS_IN;
        List<Double> sizes =
                asked != null ? asked : usual.stream().filter(effect::covers).toList();
        return sizes.stream().map(size -> of(key, designValuePsi, effect, size)).toList();
    }

    private static SizedValue of(CompositeProperty key, double designValuePsi, VolumeEffect effect, double sizeIn) {
        Double greatest = effect.greatestSizeIn();
        if (greatest != null && !effect.covers(sizeIn)) {
            throw new InvalidInputException(
                    key.isBending() ? "depths_in" : "lengths_in",
                    Message.of(
                            "{size} is beyond four times the largest volume tested, which is reached at {greatest} (D5456 A1.2.2); test larger pieces first",
                            CompositePhrases.inches(sizeIn),
                            CompositePhrases.inches(greatest)));
        }
        double factor = effect.factor(sizeIn);
        Double volume = effect.greatestVolumeIn2();
        return new SizedValue(
                sizeIn,
                factor,
                Precision.roundTo(designValuePsi * factor, 1, RoundingMode.FLOOR),
                volume == null ? null : Precision.roundTo(volume / sizeIn, 1, RoundingMode.FLOOR));
    }
}
