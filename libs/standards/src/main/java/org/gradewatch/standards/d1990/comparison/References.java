package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Settles each property's species and published value: from the settings, or else by deriving the baseline. */
final class References {
    private final List<Specimen> study;
    private final ComparedCell cell;
    private final ComparisonSettings settings;
    private @Nullable DesignValues derived;

    References(List<Specimen> study, ComparedCell cell, ComparisonSettings settings) {
        this.study = study;
        this.cell = cell;
        this.settings = settings;
    }

    static List<Reference> of(List<Specimen> study, Side baseline, ComparedCell cell, ComparisonSettings settings) {
        var source = new References(study, cell, settings);
        boolean named = !settings.properties().isEmpty();
        List<String> present = List.copyOf(baseline.countBy(Specimen::species).keySet());
        List<Reference> references = new ArrayList<>();
        for (Property property : named ? settings.properties() : ComparisonSettings.MONITORED) {
            List<String> species = source.species(property, present);
            Measurements values = baseline.measurements(property, species);
            if (values.size() > 0) {
                Measurements controlling = species.containsAll(present)
                        ? values
                        : baseline.measurements(property, source.controlling(property, present));
                references.add(new Reference(
                        property,
                        species,
                        values,
                        controlling.size() > 0 ? controlling : values,
                        source.publishedPsi(property)));
            } else if (named) {
                throw new InvalidInputException(
                        "properties",
                        "no baseline piece of " + String.join(", ", species) + " " + cell + " has " + property.label());
            }
        }
        if (references.isEmpty()) {
            throw new InvalidInputException(
                    "baseline",
                    "no baseline piece of " + cell + " and the species compared has any of "
                            + Sentences.labels(ComparisonSettings.MONITORED));
        }
        return references;
    }

    private List<String> species(Property property, List<String> present) {
        Map<Property, List<String>> given = settings.species();
        if (given == null) {
            return controlling(property, present);
        }
        List<String> kept = given.getOrDefault(property, List.of());
        return kept.isEmpty() ? present : kept;
    }

    private List<String> controlling(Property property, List<String> present) {
        List<String> controlling = present.size() == 1 ? present : derived().controllingSpecies(property);
        return controlling.isEmpty() ? present : controlling;
    }

    @Nullable
    Double publishedPsi(Property property) {
        Map<Property, Double> given = settings.publishedPsi();
        if (given != null) {
            return given.get(property);
        }
        return DesignValues.of(property).isEmpty() ? null : derived().dryPsi(property);
    }

    private DesignValues derived() {
        if (derived == null) {
            derived = DesignValues.ofBaseline(study, cell, settings.derivation());
        }
        return derived;
    }
}
