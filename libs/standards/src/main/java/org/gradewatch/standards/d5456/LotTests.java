package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gradewatch.standards.specimens.Specimen;

/** One lot's pieces under a control plan: their chart points, and what keeps them from clearing the lot (10.5.1). */
final class LotTests {
    private final ControlPlan plan;
    private final List<Specimen> pieces;
    private final List<Specimen> routine;
    private final List<Test> tests = new ArrayList<>();

    private record Test(ValueInForce value, ControlBasis basis, TestSet set) {}

    LotTests(ControlPlan plan, List<Specimen> pieces) {
        this.plan = plan;
        this.pieces = pieces;
        routine = plan.routine(pieces);
        for (ValueInForce value : plan.values()) {
            ControlBasis basis = value.controlBasis();
            if (basis != null) {
                tests.add(new Test(value, basis, TestSet.of(value.key(), routine)));
            }
        }
    }

    LotCheck check() {
        List<String> doubts = new ArrayList<>();
        plantDoubt().ifPresent(doubts::add);
        if (Plants.namedBy(routine).size() > 1) {
            return new LotCheck(List.of(), doubts, pieces.size());
        }
        List<ControlPoint> points = tests.stream()
                .filter(test -> !test.set().isEmpty())
                .map(test -> ControlPoint.of(test.set(), test.value(), test.basis(), plan.sigmas()))
                .toList();
        naming(
                        "Not charted, for want of an orientation or of a bending or tension result with a design value",
                        plan.unused(routine))
                .ifPresent(doubts::add);
        naming(
                        "Not of the size that routine tests were qualified at (6.5.1.1)",
                        offenders((basis, set) -> set.those(piece -> !basis.hasSizeOf(piece))))
                .ifPresent(doubts::add);
        loadingDoubt().ifPresent(doubts::add);
        points.stream()
                .filter(ControlPoint::proofFallsShort)
                .forEach(point -> doubts.add("The proof load was too low to show that "
                        + point.key().label() + " reaches its control levels. Test pieces to failure."));
        strengthDoubt().ifPresent(doubts::add);
        return new LotCheck(points, doubts, pieces.size() - routine.size());
    }

    /** Every strength that has control levels must have been tested (10.4.2). */
    Optional<String> strengthDoubt() {
        if (routine.isEmpty()) {
            return Optional.of(
                    "No piece is a routine test of " + Objects.requireNonNullElse(plan.product(), "the product") + ".");
        }
        List<TestSet> strengths = tests.stream()
                .map(Test::set)
                .filter(set -> !set.key().restsOnMean())
                .toList();
        if (strengths.isEmpty()) {
            return Optional.of("The product has no bending or tensile strength to hold a lot to (10.4.2).");
        }
        String missing = strengths.stream()
                .filter(TestSet::isEmpty)
                .map(set -> set.key().label())
                .collect(Collectors.joining(" or "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("Not tested for " + missing
                        + ". A lot needs each routine strength test, in one sample (10.4.2).");
    }

    Optional<String> loadingDoubt() {
        return naming(
                "Not loaded as routine tests were qualified (10.4.2.1)", offenders(ControlBasis::loadedOtherwise));
    }

    Optional<String> plantDoubt() {
        List<String> plants = Plants.namedBy(routine);
        if (plants.size() > 1) {
            return Optional.of("The pieces are from " + Plants.list(plants)
                    + ", and plants are never pooled (1.5). Say which of them makes this product.");
        }
        List<Specimen> others = plan.ofOtherPlants(pieces);
        return naming(
                "Left out, as from " + Plants.list(Plants.namedBy(others)) + " and not from " + plan.plant() + " (1.5)",
                others);
    }

    private List<Specimen> offenders(BiFunction<ControlBasis, TestSet, List<Specimen>> rule) {
        return tests.stream()
                .flatMap(test -> rule.apply(test.basis(), test.set()).stream())
                .distinct()
                .toList();
    }

    private static Optional<String> naming(String fault, List<Specimen> offenders) {
        return offenders.isEmpty()
                ? Optional.empty()
                : Optional.of(fault + ": " + CompositePhrases.pieces(offenders) + ".");
    }
}
