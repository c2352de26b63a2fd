package org.gradewatch.standards.d5456;

import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a product's routine tests are held to (10.5).
 *
 * @param product as the specimens name it; pieces of other products are left out
 * @param sigmas how many standard deviations the control levels lie below the required mean
 * @param plant as the specimens name their mill; pieces of other plants are left out (1.5)
 */
public record ControlPlan(
        @Nullable String product,
        List<ValueInForce> values,
        double sigmas,
        @Nullable String plant) {
    public static final double USUAL_SIGMAS = 3;

    public ControlPlan {
        values = List.copyOf(values);
        requireSigmas(sigmas);
    }

    /** For a plant that is not named. Pieces that name two are still never pooled. */
    public ControlPlan(@Nullable String product, List<ValueInForce> values, double sigmas) {
        this(product, values, sigmas, null);
    }

    public static double requireSigmas(double sigmas) {
        if (!(sigmas >= 1 && sigmas <= 4)) {
            throw new InvalidInputException("sigmas", "must be from 1 to 4, not " + sigmas);
        }
        return sigmas;
    }

    /** Checks the pieces that represent one lot, before it ships (10.5.1). */
    public LotCheck check(List<Specimen> pieces) {
        return new LotTests(this, pieces).check();
    }

    /** The plants that the product's pieces name as their mill, in alphabetical order. */
    public List<String> plantsNamedBy(List<Specimen> pieces) {
        return Plants.namedBy(ProductPieces.of(pieces, product));
    }

    /** Leaves out other products and plants, and the pieces of side tests. */
    List<Specimen> routine(List<Specimen> pieces) {
        return routineOfAnyPlant(pieces)
                .filter(piece -> Plants.belongs(piece, plant))
                .toList();
    }

    List<Specimen> ofOtherPlants(List<Specimen> pieces) {
        return routineOfAnyPlant(pieces)
                .filter(piece -> !Plants.belongs(piece, plant))
                .toList();
    }

    private Stream<Specimen> routineOfAnyPlant(List<Specimen> pieces) {
        return ProductPieces.of(pieces, product).stream()
                .filter(piece -> piece.exposure() == null || piece.exposure() == Exposure.QUALITY_CONTROL);
    }

    List<Specimen> unused(List<Specimen> routine) {
        return routine.stream()
                .filter(piece -> values.stream()
                        .noneMatch(value -> value.controlBasis() != null && TestSet.has(value.key(), piece)))
                .toList();
    }
}
