package org.gradewatch.monitoring.programs.baselines;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.programs.Watching;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Builds baselines and keeps the recent ones, so that a verdict reads only its own sample. */
@Singleton
public class Baselines {
    /**
     * A kept piece takes about 500 bytes. A baseline larger than half of this counts as half, and so stays
     * until work that has its turn needs the memory: the collector then takes it.
     */
    private static final int MOST_PIECES_KEPT = 80_000;

    private record Key(
            VersionId version,
            List<SpecimenRef> leftOut,
            List<SpecimenRef> corrections,
            GradeSize cell,
            List<Property> properties,
            @Nullable List<String> species,
            @Nullable UntestedCell untested,
            Map<Property, Watching.WatchedValue> values) {}

    /** @param rivals see {@link CountedPieces#rivals} */
    record Kept(Baseline baseline, List<String> rivals, int pieces) {}

    private final HeldPieces pieces;
    private final Cache<Key, Kept> kept = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(MOST_PIECES_KEPT)
            .<Key, Kept>weigher((key, value) -> Math.min(value.pieces(), MOST_PIECES_KEPT / 2))
            .build();

    Baselines(HeldPieces pieces) {
        this.pieces = pieces;
    }

    /** @throws InvalidInputException if the version has no piece of the cell with one of the properties */
    Kept of(VersionCell cell, List<Property> properties) {
        HeldVersion version = cell.version();
        var key = new Key(
                version.id(),
                version.leftOut(),
                SpecimenRef.correctionsIn(version.samples()),
                cell.cell(),
                properties,
                cell.namedSpecies(),
                cell.untested(),
                cell.watched());
        Kept known = kept.getIfPresent(key);
        if (known != null) {
            return known;
        }
        // The wait comes first: the cache locks a key while it is built, and work that has room may need that key.
        return pieces.withRoomFor(version.samples(), () -> kept.get(key, absent -> build(cell, properties)));
    }

    private Kept build(VersionCell cell, List<Property> properties) {
        List<String> known = cell.version().published().species();
        try {
            if (cell.namedSpecies() != null && !known.containsAll(cell.namedSpecies())) {
                throw new InvalidInputException("species", "its species are " + String.join(", ", known));
            }
            CountedPieces counted = pieces.read(cell.version().selections());
            return new Kept(
                    Baseline.of(counted.used(), cell.settings(properties)),
                    counted.rivals(),
                    cell.version().samples().stream()
                            .mapToInt(HeldSample::count)
                            .sum());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    e.field(),
                    "The baseline cannot be taken from " + cell.version().id() + ": " + e.getMessage() + ".");
        }
    }
}
