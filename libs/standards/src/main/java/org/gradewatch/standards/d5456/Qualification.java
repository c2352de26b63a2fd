package org.gradewatch.standards.d5456;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The design values of one structural composite lumber product, by D5456 Sections 6 and 7 and Annex A1.
 *
 * @param plant null when neither the pieces nor the settings name it
 */
public record Qualification(
        @Nullable String product,
        int specimenCount,
        List<Diagnostic> diagnostics,
        List<QualifiedProperty> properties,
        List<DurabilityResult> durability,
        @Nullable String plant) {

    public Qualification {
        diagnostics = List.copyOf(diagnostics);
        properties = List.copyOf(properties);
        durability = List.copyOf(durability);
    }

    /** Of a plant that is not named. */
    public Qualification(
            @Nullable String product,
            int specimenCount,
            List<Diagnostic> diagnostics,
            List<QualifiedProperty> properties,
            List<DurabilityResult> durability) {
        this(product, specimenCount, diagnostics, properties, durability, null);
    }

    /** The result does not depend on the order of the specimens. */
    public static Qualification of(List<Specimen> specimens, QualificationSettings settings) {
        var findings = new DiagnosticLog();
        ProductPieces pieces = ProductPieces.select(specimens, settings, findings);
        if (!pieces.exposed(null).isEmpty()) {
            TestConditions.checkRecords(pieces.exposed(null), findings);
        }
        List<QualifiedProperty> properties = PropertyQualifier.qualify(pieces, settings, findings);
        checkComplete(properties, settings, findings);
        List<DurabilityResult> durability = Durability.of(pieces.all(), settings.productType(), findings);
        return new Qualification(
                pieces.product(), pieces.all().size(), findings.list(), properties, durability, pieces.plant());
    }

    public Optional<QualifiedProperty> property(CompositeProperty key) {
        return properties.stream().filter(property -> property.key() == key).findFirst();
    }

    public List<ValueInForce> valuesInForce() {
        return properties.stream().map(QualifiedProperty::inForce).toList();
    }

    public Qualification withDiagnostics(List<Diagnostic> replaced) {
        return new Qualification(product, specimenCount, replaced, properties, durability, plant);
    }

    private static void checkComplete(
            List<QualifiedProperty> properties, QualificationSettings settings, DiagnosticLog findings) {
        List<CompositeProperty> missing = Arrays.stream(CompositeProperty.values())
                .filter(key -> properties.stream().noneMatch(property -> property.key() == key))
                .toList();
        findings.check(
                "required_properties",
                "6.5",
                missing.isEmpty(),
                missing.isEmpty()
                        ? "Every property of Table 1 has a value."
                        : "There is no value for "
                                + missing.stream().map(CompositeProperty::label).collect(Collectors.joining(", "))
                                + ".");
        missing.stream()
                .filter(settings.claims()::containsKey)
                .forEach(key -> findings.fail("claim_" + key.key(), "7.3", "No test supports this claim."));
    }
}
