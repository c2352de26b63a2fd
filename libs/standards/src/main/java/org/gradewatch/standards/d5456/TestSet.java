package org.gradewatch.standards.d5456;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/** The pieces that have a result for one property. No moisture or size adjustment applies to them. */
record TestSet(CompositeProperty key, List<Specimen> pieces) {

    static TestSet of(CompositeProperty key, Collection<Specimen> candidates) {
        return new TestSet(
                key, candidates.stream().filter(piece -> has(key, piece)).toList());
    }

    /** Stiffness counts only when it was measured in bending (7.2.2). */
    static boolean has(CompositeProperty key, Specimen piece) {
        boolean bent = piece.test() == null || piece.test() == TestMode.BENDING;
        return (bent || key.property() != Property.MOE)
                && (key.orientation() == null || key.orientation() == piece.orientation())
                && SpecimenAdjuster.unadjusted(piece, key.property()) != null;
    }

    TestSet where(Predicate<Specimen> kept) {
        return new TestSet(key, those(kept));
    }

    List<Specimen> those(Predicate<Specimen> kept) {
        return pieces.stream().filter(kept).toList();
    }

    /** Those whose result is only a lower bound. Stiffness and bearing are read without breaking a piece. */
    List<Specimen> survivors() {
        return key.restsOnMean() ? List.of() : those(Specimen::survived);
    }

    int n() {
        return pieces.size();
    }

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    double valueOf(Specimen piece) {
        return Objects.requireNonNull(SpecimenAdjuster.unadjusted(piece, key.property()));
    }

    /** Ascending, so that no sum depends on the order in which the pieces came. */
    double[] values() {
        return measured(this::valueOf);
    }

    Moments moments() {
        return Moments.of(values());
    }

    /** The readings that were taken, ascending. */
    double[] measured(Function<Specimen, @Nullable Double> reading) {
        return measured(pieces, reading);
    }

    static double[] measured(List<Specimen> pieces, Function<Specimen, @Nullable Double> reading) {
        return pieces.stream()
                .map(reading)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    @Nullable
    Double meanOf(Function<Specimen, @Nullable Double> reading) {
        double[] readings = measured(reading);
        return readings.length == 0 ? null : Moments.of(readings).mean();
    }

    /** The middle reading, or the lower of two: a size that some piece really had. */
    @Nullable
    Double typical(Function<Specimen, @Nullable Double> reading) {
        double[] readings = measured(reading);
        return readings.length == 0 ? null : readings[(readings.length - 1) / 2];
    }

    @Nullable
    Double greatest(Function<Specimen, @Nullable Double> reading) {
        return Arrays.stream(measured(reading)).boxed().max(Double::compare).orElse(null);
    }
}
