package org.gradewatch.standards.d5456;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/** The periodic check of a product's design values against its routine tests (10.6). It never raises a value. */
public record CumulativeEvaluation(List<Diagnostic> diagnostics, List<EvaluatedProperty> properties) {

    public CumulativeEvaluation {
        diagnostics = List.copyOf(diagnostics);
        properties = List.copyOf(properties);
    }

    /** @param reduceToPsi lower values that the producer chooses, as after too many rejected lots (10.6.2.2) */
    public static CumulativeEvaluation of(
            ControlPlan plan,
            List<ProductionLot> lots,
            Distribution distribution,
            Map<CompositeProperty, Double> reduceToPsi) {
        reduceToPsi.forEach((key, psi) -> requireReduction(plan, key, psi));
        var findings = new DiagnosticLog();
        checkPlant(plan, lots.stream().flatMap(lot -> lot.pieces().stream()).toList(), findings);
        findings.require(
                "pieces_used",
                "10.6.2",
                "Every routine test counts towards a design value.",
                plan.unused(lots.stream()
                        .filter(lot -> lot.evaluatedFor().isEmpty())
                        .flatMap(lot -> plan.routine(lot.pieces()).stream())
                        .toList()));
        List<EvaluatedProperty> properties = new ArrayList<>();
        for (ValueInForce value : plan.values()) {
            ControlBasis basis = value.controlBasis();
            if (basis != null) {
                properties.add(new PropertyEvaluator(plan, value, basis, distribution, lots)
                        .evaluate(reduceToPsi.get(value.key()), findings));
            }
        }
        return new CumulativeEvaluation(findings.list(), properties);
    }

    /** Six months after production starts (10.6.1). */
    public static LocalDate firstDue(LocalDate startedOn) {
        return startedOn.plusMonths(6);
    }

    /** A year after the last evaluation (10.6.1). */
    public static LocalDate nextDue(LocalDate evaluatedOn) {
        return evaluatedOn.plusYears(1);
    }

    /** The values in force once this evaluation is applied to those it started from. */
    public List<ValueInForce> applyTo(List<ValueInForce> values) {
        return values.stream()
                .map(value -> properties.stream()
                        .filter(property -> property.key() == value.key())
                        .map(EvaluatedProperty::after)
                        .findFirst()
                        .orElse(value))
                .toList();
    }

    public CumulativeEvaluation withDiagnostics(List<Diagnostic> replaced) {
        return new CumulativeEvaluation(replaced, properties);
    }

    private static void checkPlant(ControlPlan plan, List<Specimen> pieces, DiagnosticLog findings) {
        List<String> plants = Plants.namedBy(plan.routine(pieces));
        if (plants.size() > 1) {
            throw new InvalidInputException(
                    "plant",
                    "the lots are from " + Plants.list(plants)
                            + ", and plants are never pooled (D5456 1.5); say which of them the line watches");
        }
        List<Specimen> others = plan.ofOtherPlants(pieces);
        if (plants.isEmpty() && others.isEmpty()) {
            findings.notRun(Plants.CHECK, Plants.CLAUSE, "No routine test names its plant as its mill.");
        } else {
            findings.require(Plants.CHECK, Plants.CLAUSE, "No routine test is left out as another plant's.", others);
        }
    }

    private static void requireReduction(ControlPlan plan, CompositeProperty key, Double psi) {
        String field = "reduce_to_psi." + key.key();
        QualificationSettings.requirePositive(field, psi);
        ValueInForce value = plan.values().stream()
                .filter(candidate -> candidate.key() == key && candidate.controlBasis() != null)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(field, "production is not tested for " + key.label()));
        if (psi >= value.designValuePsi()) {
            throw new InvalidInputException(
                    field,
                    Message.of("must be below the value in force, {value}", Quantity.psi(value.designValuePsi())));
        }
    }
}
