package org.gradewatch.standards.d5456;

import java.util.List;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * How a design value changes with depth in edgewise bending, or with length in tension (7.4.1, Annex A1).
 *
 * @param exponent the q of (base size / size)^q: 2/m in bending, 1/m in tension
 * @param weibullShapeM null when the exponent is zero
 * @param increasesAllowed for members smaller than the base; never on single-size tests (7.4.1.5)
 * @param greatestSizeIn how far the tests may be extrapolated; null in tension when A1.3.2 sets no limit
 * @param greatestVolumeIn2 length times depth in bending (A1.2.2)
 * @param greatestThicknessIn in bending (A1.2.2)
 * @param greatestAreaIn2 of the cross section in tension (A1.3.2)
 */
public record VolumeEffect(
        double exponent,
        @Nullable Double weibullShapeM,
        boolean increasesAllowed,
        double baseSizeIn,
        @Nullable Double greatestSizeIn,
        @Nullable Double greatestVolumeIn2,
        @Nullable Double greatestThicknessIn,
        @Nullable Double greatestAreaIn2,
        List<TestedSize> tested) {

    public VolumeEffect {
        tested = List.copyOf(tested);
    }

    /** The mean strength at one test size. */
    public record TestedSize(double sizeIn, int n, double meanPsi) {}

    /** Eq 4 or Eq 5. A size beyond the limit on extrapolation is refused. */
    public double factor(double sizeIn) {
        QualificationSettings.requirePositive("size_in", sizeIn);
        if (!covers(sizeIn)) {
            throw new InvalidInputException(
                    "size_in", Message.of("{size} is beyond what the tests cover", CompositePhrases.inches(sizeIn)));
        }
        double factor = Math.pow(baseSizeIn / sizeIn, exponent);
        return increasesAllowed ? factor : Math.min(1, factor);
    }

    boolean covers(double sizeIn) {
        return greatestSizeIn == null || Precision.clean(sizeIn) <= greatestSizeIn;
    }

    /** This effect with an exponent from Eq A1.1 (10.6.3), which never raises the value of any size. */
    VolumeEffect recomputed(double singleSizeExponent, double singleSizeM) {
        boolean steeper = singleSizeExponent > exponent;
        return new VolumeEffect(
                steeper ? singleSizeExponent : exponent,
                steeper ? Double.valueOf(singleSizeM) : weibullShapeM,
                false,
                baseSizeIn,
                greatestSizeIn,
                greatestVolumeIn2,
                greatestThicknessIn,
                greatestAreaIn2,
                tested);
    }
}
