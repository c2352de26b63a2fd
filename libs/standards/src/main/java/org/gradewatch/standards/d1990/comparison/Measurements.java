package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** One side's adjusted values of one property, in the order given, each with the piece it came from. */
final class Measurements {
    static final Set<Property> STRENGTHS = Set.of(Property.MOR, Property.UTS, Property.UCS);

    private final Property property;
    private final List<Specimen> pieces;
    private final double[] values;

    Measurements(Property property, List<Specimen> pieces, double[] values) {
        this.property = property;
        this.pieces = pieces;
        this.values = values;
    }

    List<Specimen> pieces() {
        return pieces;
    }

    double[] values() {
        return values;
    }

    int size() {
        return values.length;
    }

    Measurements first(int count) {
        int kept = Math.min(count, size());
        return new Measurements(property, pieces.subList(0, kept), Arrays.copyOf(values, kept));
    }

    /** Whether the value at a place is only a lower bound. A survivor's MOE and specific gravity count as usual. */
    boolean survivedAt(int place) {
        return STRENGTHS.contains(property) && pieces.get(place).survived();
    }

    Optional<Survivor> lowestSurvivor() {
        return IntStream.range(0, size())
                .filter(this::survivedAt)
                .mapToObj(place -> new Survivor(pieces.get(place).specimenId(), values[place]))
                .min(Survivor.LOWEST_FIRST);
    }

    /** Every value from the level upwards becomes the level. */
    Measurements tiedFrom(double levelPsi) {
        return new Measurements(property, pieces, ProofLevel.tied(values, levelPsi));
    }

    /** The values by mill or region. Pieces that name none are in no group. */
    SortedMap<String, double[]> by(Function<Specimen, @Nullable String> group) {
        SortedMap<String, double[]> groups = new TreeMap<>();
        split(group).forEach((name, part) -> groups.put(name, part.values));
        return groups;
    }

    /** As {@link #by}, with the pieces. */
    SortedMap<String, Measurements> split(Function<Specimen, @Nullable String> group) {
        SortedMap<String, List<Integer>> places = new TreeMap<>();
        for (int place = 0; place < values.length; place++) {
            String name = group.apply(pieces.get(place));
            if (name != null) {
                places.computeIfAbsent(name, unused -> new ArrayList<>()).add(place);
            }
        }
        SortedMap<String, Measurements> groups = new TreeMap<>();
        places.forEach((name, members) -> groups.put(
                name,
                new Measurements(
                        property,
                        members.stream().map(pieces::get).toList(),
                        members.stream().mapToDouble(place -> values[place]).toArray())));
        return groups;
    }

    double[] pooledWith(Measurements other) {
        double[] both = Arrays.copyOf(values, size() + other.size());
        System.arraycopy(other.values, 0, both, size(), other.size());
        return both;
    }
}
