package org.gradewatch.standards.d5456;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;

/** Simulated pieces at even quantiles. In SciPy, {@code z = norm.ppf((arange(1, n + 1) - 0.5) / n)}. */
final class Pieces {
    private Pieces() {}

    static double[] normal(int n, double mean, double cov) {
        return IntStream.range(0, n)
                .mapToDouble(i -> NormalToleranceFactor.STANDARD_NORMAL.inverseCumulativeProbability((i + 0.5) / n))
                .map(z -> mean * (1 + cov * z))
                .toArray();
    }

    static double[] lognormal(int n, double median, double logDeviation) {
        return Arrays.stream(normal(n, 1, 1))
                .map(shifted -> median * Math.exp(logDeviation * (shifted - 1)))
                .toArray();
    }

    static List<Specimen> of(double[] values, BiFunction<SpecimenBuilder, Double, SpecimenBuilder> fill) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> fill.apply(
                                Specimen.builder("P" + i)
                                        .product("LVL")
                                        .moisturePct(10.0)
                                        .specificGravity(0.55)
                                        .thicknessIn(1.75),
                                values[i])
                        .build())
                .toList();
    }

    static List<Specimen> bending(double depthIn, double... morPsi) {
        return of(
                morPsi,
                (piece, psi) -> piece.orientation(Orientation.EDGE)
                        .widthIn(depthIn)
                        .spanIn(18 * depthIn)
                        .morPsi(psi));
    }

    static List<Specimen> tension(double lengthIn, double... utsPsi) {
        return of(utsPsi, (piece, psi) -> piece.widthIn(3.5).spanIn(lengthIn).utsPsi(psi));
    }

    static List<Specimen> changed(List<Specimen> pieces, UnaryOperator<SpecimenBuilder> change) {
        return pieces.stream()
                .map(piece -> change.apply(piece.toBuilder()).build())
                .toList();
    }

    @SafeVarargs
    static List<Specimen> all(List<Specimen>... sets) {
        return Stream.of(sets).flatMap(List::stream).toList();
    }

    static Qualification qualify(List<Specimen> pieces) {
        return Qualification.of(pieces, QualificationSettings.DEFAULTS);
    }

    static ControlPlan planOf(List<Specimen> qualified) {
        Qualification result = qualify(qualified);
        return new ControlPlan("LVL", result.valuesInForce(), 3, result.plant());
    }

    /** As one shipped lot, with a normal limit. */
    static CumulativeEvaluation evaluate(ControlPlan plan, List<Specimen> pieces) {
        return CumulativeEvaluation.of(
                plan, List.of(new ProductionLot("A", pieces, false, Set.of())), Distribution.NORMAL, Map.of());
    }

    static Diagnostic diagnostic(List<Diagnostic> diagnostics, String name) {
        return diagnostics.stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + name + " among " + diagnostics));
    }

    static Outcome outcome(Qualification result, String name) {
        return diagnostic(result.diagnostics(), name).outcome();
    }
}
