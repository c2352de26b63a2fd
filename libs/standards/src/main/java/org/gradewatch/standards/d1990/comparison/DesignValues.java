package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** What a derivation gives for the compared cell. */
final class DesignValues {
    private final DerivationResult derived;
    private final ComparedCell cell;

    DesignValues(DerivationResult derived, ComparedCell cell) {
        this.derived = derived;
        this.cell = cell;
    }

    static DesignValues ofBaseline(List<Specimen> pieces, ComparedCell cell, DerivationSettings settings) {
        return new DesignValues(
                Derivation.derive(
                        pieces, settings.toBuilder().sizes(List.of(cell.size())).build()),
                cell);
    }

    /** The design value that rests on a property. */
    static Optional<AllowableProperty> of(Property property) {
        return switch (property) {
            case MOR -> Optional.of(AllowableProperty.FB);
            case UTS -> Optional.of(AllowableProperty.FT);
            case UCS -> Optional.of(AllowableProperty.FC);
            case MOE -> Optional.of(AllowableProperty.E);
            default -> Optional.empty();
        };
    }

    @Nullable
    Double dryPsi(Property property) {
        return derived.designValues().stream()
                .filter(row -> row.grade().equals(cell.grade()) && row.service() == Service.DRY)
                .findFirst()
                .flatMap(row -> of(property).map(row::value))
                .map(Integer::doubleValue)
                .orElse(null);
    }

    /** The value that the derived pieces support, beside a published one. */
    DesignValueSupport support(Property property, String symbol, @Nullable Double publishedPsi) {
        Double psi = dryPsi(property);
        boolean restsOnSurvivors = psi != null
                && property != Property.MOE
                && derived.diagnostics().stream()
                        .anyMatch(check -> check.blocks() && check.name().equals("proof_level"));
        return new DesignValueSupport(symbol, publishedPsi, psi, restsOnSurvivors ? true : null);
    }

    /** For MOE, those of the median. */
    List<String> controllingSpecies(Property property) {
        Statistic statistic = property == Property.MOE ? Statistic.MEDIAN : Statistic.TOLERANCE_LIMIT;
        return derived.characteristicValue(cell.grade(), property, statistic)
                .map(CharacteristicValue::controllingSpecies)
                .orElse(List.of());
    }
}
