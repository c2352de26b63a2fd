package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.TemperatureModel;
import org.gradewatch.standards.d1990.internal.Label;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/** B of A1.3: each species' mean strength in SS 2x4, at 15 % moisture without normalization. A species with a survivor there has none. */
final class Normalizers {
    private static final NominalSize TWO_BY_FOUR = new NominalSize(2, 4);

    private record Key(@Nullable String species, Property strength) {}

    private final Map<Key, Double> meansPsi = new HashMap<>();

    Normalizers(Collection<Specimen> study, @Nullable TemperatureModel temperatureModel) {
        Map<Key, DoubleStream.Builder> strengths = new HashMap<>();
        Set<Key> proofLoaded = new HashSet<>();
        Trail unused = Trail.quiet();
        for (Specimen piece : study) {
            if (!Grade.SS.equals(piece.grade())
                    || !TWO_BY_FOUR.equals(piece.size())
                    || piece.moisturePct() == null
                    || Label.of(piece).cell().isEmpty()) {
                continue;
            }
            for (Property property : Measure.PROPERTIES) {
                Double tested = property == Property.MOE ? null : Stresses.of(piece, property, unused);
                if (tested != null && piece.survived()) {
                    proofLoaded.add(new Key(piece.species(), property));
                } else if (tested != null) {
                    double at73 = TemperatureAdjustment.apply(tested, piece, property, temperatureModel, unused);
                    strengths
                            .computeIfAbsent(new Key(piece.species(), property), key -> DoubleStream.builder())
                            .add(MoistureAdjustment.apply(at73, property, piece.moisturePct(), null, unused));
                }
            }
        }
        strengths.keySet().removeAll(proofLoaded);
        strengths.forEach((key, values) ->
                meansPsi.put(key, SortedSample.of(values.build().toArray()).mean()));
    }

    @Nullable
    Double of(Specimen piece, Property property, Trail trail) {
        if (property == Property.MOE) {
            return null;
        }
        Double mean = meansPsi.get(new Key(piece.species(), property));
        if (mean == null) {
            trail.concern(Concern.NOT_NORMALIZED, "A1.3", "The species has no mean of SS 2x4 pieces to normalize by");
        }
        return mean;
    }
}
