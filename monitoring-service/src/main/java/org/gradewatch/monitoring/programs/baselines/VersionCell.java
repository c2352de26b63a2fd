package org.gradewatch.monitoring.programs.baselines;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gradewatch.standards.d1990.AdjustedSpecimen;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * How pieces of one cell are compared under one version: by its settings, its controlling species and its values.
 *
 * @param namedSpecies those that a program names in place of the controlling ones
 */
public record VersionCell(
        HeldVersion version, GradeSize cell, @Nullable List<String> namedSpecies) {
    private static final Map<Property, AllowableProperty> RESTS_ON = Map.of(
            Property.MOR, AllowableProperty.FB,
            Property.UTS, AllowableProperty.FT,
            Property.UCS, AllowableProperty.FC,
            Property.MOE, AllowableProperty.E);

    public ComparisonSettings settings(List<Property> properties) {
        Map<Property, List<String>> species = new EnumMap<>(Property.class);
        properties.forEach(property -> species.put(property, species(property)));
        return ComparisonSettings.defaults()
                .withDerivation(version.published().settings())
                .withCell(cell.grade(), cell.size())
                .withProperties(properties)
                .withSpecies(species)
                .withPublishedPsi(publishedPsi());
    }

    public Map<Property, Double> publishedPsi() {
        Map<Property, Double> published = new EnumMap<>(Property.class);
        RESTS_ON.forEach((property, allowable) -> version.dryValues(cell)
                .map(row -> row.value(allowable))
                .ifPresent(psi -> published.put(property, psi.doubleValue())));
        return published;
    }

    /** How many of these pieces are compared for a property. */
    public int count(List<Specimen> pieces, Property property) {
        return count(pieces, species(property), piece -> piece.value(property) != null);
    }

    /** How many pieces of the whole species group have a property; none if none of them can be compared. */
    public int countInGroup(List<Specimen> pieces, Property property) {
        return count(pieces, property) == 0 ? 0 : count(pieces, group(), piece -> piece.value(property) != null);
    }

    /** How many pieces of the species group raise a concern. */
    public int count(List<Specimen> pieces, Concern concern) {
        return count(pieces, group(), piece -> piece.concerns().contains(concern));
    }

    private boolean holds(Specimen piece) {
        return cell.grade().equals(piece.grade())
                && cell.size().equals(piece.size())
                && piece.product() == null
                && piece.orientation() != Orientation.FLAT;
    }

    private int count(List<Specimen> pieces, List<String> species, Predicate<AdjustedSpecimen> test) {
        var adjuster = SpecimenAdjuster.withoutGradeQuality(version.published().settings(), List.of());
        return (int) pieces.stream()
                .filter(piece -> holds(piece) && piece.species() != null && species.contains(piece.species()))
                .map(adjuster::adjust)
                .filter(test)
                .count();
    }

    private List<String> group() {
        return version.published().species();
    }

    /** For MOE, those of the median. Where the version tested no such property, all of its species. */
    private List<String> species(Property property) {
        if (namedSpecies != null) {
            return namedSpecies;
        }
        Statistic statistic = property == Property.MOE ? Statistic.MEDIAN : Statistic.TOLERANCE_LIMIT;
        return version.published().characteristicValues().stream()
                .filter(value -> value.grade().equals(cell.grade())
                        && value.property() == property
                        && value.statistic() == statistic)
                .map(CharacteristicValue::controllingSpecies)
                .filter(controlling -> !controlling.isEmpty())
                .findFirst()
                .orElse(version.published().species());
    }
}
