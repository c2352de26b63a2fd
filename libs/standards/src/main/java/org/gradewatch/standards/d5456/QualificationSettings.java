package org.gradewatch.standards.d5456;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The engineer's choices for a qualification. Every one is optional; make them with {@link #builder}.
 *
 * @param product keeps only the pieces of this product
 * @param baseDepthIn the unit volume in edgewise bending; by default the depth with the most pieces
 * @param baseLengthIn the unit volume in tension; by default the length with the most pieces
 * @param depthsIn depths to list bending values for; by default the usual ones that A1.2.2 allows
 * @param claimedPsi the design values to publish, where they are lower than the tests support
 * @param meanConfidence of the interval behind the sample size of 6.2.4; 0.75 by 6.2.2
 * @param plant keeps only the pieces that name this one as their mill, or name none
 */
public record QualificationSettings(
        @Nullable String product,
        @Nullable ProductType productType,
        @Nullable Distribution distribution,
        @Nullable Double baseDepthIn,
        @Nullable Double baseLengthIn,
        @Nullable List<Double> depthsIn,
        @Nullable List<Double> lengthsIn,
        @Nullable Map<CompositeProperty, Double> claimedPsi,
        @Nullable Double meanConfidence,
        @Nullable String plant) {
    public static final QualificationSettings DEFAULTS = builder().build();

    private static final int MOST_SIZES = 50;

    public QualificationSettings {
        requirePositiveIfGiven("base_depth_in", baseDepthIn);
        requirePositiveIfGiven("base_length_in", baseLengthIn);
        if (plant != null && plant.isBlank()) {
            throw new InvalidInputException("plant", "is blank; name it, or leave it out");
        }
        depthsIn = sizes("depths_in", depthsIn);
        lengthsIn = sizes("lengths_in", lengthsIn);
        claimedPsi = claims(claimedPsi);
        if (meanConfidence != null && !(meanConfidence >= 0.75 && meanConfidence < 1)) {
            throw new InvalidInputException(
                    "mean_confidence", "must be at least 0.75 and less than 1, not " + meanConfidence);
        }
    }

    /** With no choice of plant. */
    public QualificationSettings(
            @Nullable String product,
            @Nullable ProductType productType,
            @Nullable Distribution distribution,
            @Nullable Double baseDepthIn,
            @Nullable Double baseLengthIn,
            @Nullable List<Double> depthsIn,
            @Nullable List<Double> lengthsIn,
            @Nullable Map<CompositeProperty, Double> claimedPsi,
            @Nullable Double meanConfidence) {
        this(
                product,
                productType,
                distribution,
                baseDepthIn,
                baseLengthIn,
                depthsIn,
                lengthsIn,
                claimedPsi,
                meanConfidence,
                null);
    }

    public static Builder builder() {
        return new Builder();
    }

    Distribution distributionOrDefault() {
        return distribution == null ? Distribution.BEST_FIT : distribution;
    }

    double meanConfidenceOrDefault() {
        return meanConfidence == null ? 0.75 : meanConfidence;
    }

    Map<CompositeProperty, Double> claims() {
        return claimedPsi == null ? Map.of() : claimedPsi;
    }

    private static @Nullable Map<CompositeProperty, Double> claims(@Nullable Map<CompositeProperty, Double> given) {
        if (given == null || given.isEmpty()) {
            return null;
        }
        given.forEach((property, psi) -> requirePositive("claimed_psi." + property.key(), psi));
        return Collections.unmodifiableMap(new EnumMap<>(given));
    }

    private static @Nullable List<Double> sizes(String field, @Nullable List<Double> given) {
        if (given == null || given.isEmpty()) {
            return null;
        }
        if (given.size() > MOST_SIZES) {
            throw new InvalidInputException(field, "may list at most " + MOST_SIZES + " sizes");
        }
        given.forEach(size -> requirePositive(field, size));
        return given.stream().distinct().sorted().toList();
    }

    private static void requirePositiveIfGiven(String field, @Nullable Double value) {
        if (value != null) {
            requirePositive(field, value);
        }
    }

    static void requirePositive(String field, @Nullable Double value) {
        if (value == null || !Double.isFinite(value) || value <= 0) {
            throw new InvalidInputException(field, "must be a number above zero, not " + value);
        }
    }

    /** Collects the settings by name; null leaves the default. */
    public static final class Builder {
        private @Nullable String product;
        private @Nullable ProductType productType;
        private @Nullable Distribution distribution;
        private @Nullable Double baseDepthIn;
        private @Nullable Double baseLengthIn;
        private @Nullable List<Double> depthsIn;
        private @Nullable List<Double> lengthsIn;
        private @Nullable Map<CompositeProperty, Double> claimedPsi;
        private @Nullable Double meanConfidence;
        private @Nullable String plant;

        private Builder() {}

        public Builder product(@Nullable String value) {
            product = value;
            return this;
        }

        public Builder productType(@Nullable ProductType value) {
            productType = value;
            return this;
        }

        public Builder distribution(@Nullable Distribution value) {
            distribution = value;
            return this;
        }

        public Builder baseDepthIn(@Nullable Double value) {
            baseDepthIn = value;
            return this;
        }

        public Builder baseLengthIn(@Nullable Double value) {
            baseLengthIn = value;
            return this;
        }

        public Builder depthsIn(@Nullable List<Double> value) {
            depthsIn = value;
            return this;
        }

        public Builder lengthsIn(@Nullable List<Double> value) {
            lengthsIn = value;
            return this;
        }

        public Builder claimedPsi(@Nullable Map<CompositeProperty, Double> value) {
            claimedPsi = value;
            return this;
        }

        public Builder meanConfidence(@Nullable Double value) {
            meanConfidence = value;
            return this;
        }

        public Builder plant(@Nullable String value) {
            plant = value;
            return this;
        }

        public QualificationSettings build() {
            return new QualificationSettings(
                    product,
                    productType,
                    distribution,
                    baseDepthIn,
                    baseLengthIn,
                    depthsIn,
                    lengthsIn,
                    claimedPsi,
                    meanConfidence,
                    plant);
        }
    }
}
