package org.gradewatch.standards.d1990.comparison;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gradewatch.standards.d1990.AdjustedSpecimen;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * The adjusted pieces of the baseline or of the new sample, of the whole species group, and how many were left out.
 *
 * @param outsideGroup pieces of the cell whose species the study does not have
 */
record Side(List<AdjustedSpecimen> pieces, int otherCells, int outsideGroup, int testedFlat) {

    List<Specimen> specimens() {
        return pieces.stream().map(AdjustedSpecimen::specimen).toList();
    }

    Measurements measurements(Property property) {
        return measurements(property, countBy(Specimen::species).keySet());
    }

    Measurements measurements(Property property, Collection<String> species) {
        List<AdjustedSpecimen> measured = ofSpecies(species).stream()
                .filter(piece -> piece.value(property) != null)
                .toList();
        return new Measurements(
                property,
                measured.stream().map(AdjustedSpecimen::specimen).toList(),
                measured.stream()
                        .mapToDouble(piece -> Objects.requireNonNull(piece.value(property)))
                        .toArray());
    }

    int count(Concern concern) {
        return (int) pieces.stream()
                .filter(piece -> piece.concerns().contains(concern))
                .count();
    }

    MakeUp makeUp(Collection<String> compared) {
        SortedMap<String, Integer> species = countBy(Specimen::species);
        species.keySet().retainAll(compared);
        int kept = ofSpecies(compared).size();
        return new MakeUp(
                kept,
                otherCells,
                outsideGroup + pieces.size() - kept,
                count(Concern.MOISTURE_MISSING),
                count(Concern.TEMPERATURE_OUT_OF_RANGE),
                species,
                countBy(Specimen::mill),
                countBy(Specimen::region),
                testedFlat);
    }

    SortedMap<String, Integer> countBy(Function<Specimen, @Nullable String> group) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (AdjustedSpecimen piece : pieces) {
            String name = group.apply(piece.specimen());
            if (name != null) {
                counts.merge(name, 1, Integer::sum);
            }
        }
        return counts;
    }

    private List<AdjustedSpecimen> ofSpecies(Collection<String> species) {
        return pieces.stream()
                .filter(piece -> species.contains(piece.specimen().species()))
                .toList();
    }
}
