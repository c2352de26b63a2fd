package org.gradewatch.monitoring.versions;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradewatch.platform.samples.HeldSample;
import org.gradewatch.platform.samples.HeldSamples;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.SampleMatrix;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;

/** Reads the specimens that count: all but the voided ones, and once if two samples hold them, as in a study. */
@Singleton
public class Pieces {
    /** Room for a piece as read and as adjusted, while two programs are judged at once. */
    private static final long MOST_PIECES = Runtime.getRuntime().maxMemory() / 1500;

    private final HeldSamples samples;

    Pieces(HeldSamples samples) {
        this.samples = samples;
    }

    public List<Specimen> of(HeldSample sample) {
        return of(List.of(sample));
    }

    public List<Specimen> of(List<HeldSample> several) {
        return together(several, Set.copyOf(SpecimenRef.voidedIn(several)));
    }

    public List<Specimen> of(HeldVersion version) {
        return together(version.samples(), Set.copyOf(version.leftOut()));
    }

    public static List<Specimen> ofCells(List<Specimen> pieces, List<GradeSize> cells) {
        return pieces.stream()
                .filter(piece ->
                        piece.cell().map(GradeSize::of).filter(cells::contains).isPresent())
                .toList();
    }

    private List<Specimen> together(List<HeldSample> several, Set<SpecimenRef> leftOut) {
        requireRoom(several);
        return several.size() == 1
                ? without(several.get(0), leftOut)
                : several.stream()
                        .flatMap(sample -> without(sample, leftOut).stream())
                        .distinct()
                        .toList();
    }

    /** Running out of memory would end the service, again after each restart, and stop every other program. */
    private static void requireRoom(List<HeldSample> several) {
        long count = several.stream().mapToLong(HeldSample::count).sum();
        if (count > MOST_PIECES) {
            throw new InvalidInputException(
                    "samples",
                    String.format(
                            Locale.ROOT,
                            "The %,d pieces of %s do not fit in the monitoring service's memory, which takes %,d."
                                    + " Give it more with GRADEWATCH_SERVICE_JAVA_OPTS=-Xmx, or with its container's limit.",
                            count,
                            several.stream().map(HeldSample::name).collect(Collectors.joining(", ")),
                            MOST_PIECES));
        }
    }

    public SampleMatrix matrixOf(HeldVersion version) {
        Set<SpecimenRef> leftOut = Set.copyOf(version.leftOut());
        requireRoom(version.samples());
        Map<Cell, Set<String>> samplesByCell = new HashMap<>();
        for (HeldSample sample : version.samples()) {
            without(sample, leftOut).stream()
                    .flatMap(piece -> piece.cell().stream())
                    .forEach(cell -> samplesByCell
                            .computeIfAbsent(cell, first -> new HashSet<>())
                            .add(sample.name()));
        }
        return new SampleMatrix(samplesByCell);
    }

    private List<Specimen> without(HeldSample sample, Collection<SpecimenRef> leftOut) {
        return samples.specimens(sample).stream()
                .filter(piece -> !leftOut.contains(new SpecimenRef(sample.name(), piece.specimenId())))
                .toList();
    }
}
