package org.gradewatch.monitoring.programs.years;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gradewatch.api.years.TestDates;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** When the pieces of a sample were tested. The pieces stream, so a list of samples needs no room for them. */
@Singleton
public class PieceDates {

    private static final int MOST_KEPT = 10_000;

    /** The pieces of a program's species, grade and size. */
    public record InCell(int pieces, @Nullable TestDates dates) {}

    private record Key(String sample, String digest, int amendments, GradeSize cell, List<String> species) {}

    private final HeldSamples samples;
    private final HeldVersions versions;
    private final Cache<Key, InCell> kept =
            Caffeine.newBuilder().maximumSize(MOST_KEPT).build();

    PieceDates(HeldSamples samples, HeldVersions versions) {
        this.samples = samples;
        this.versions = versions;
    }

    /** Every species counts while the program has no version. */
    public InCell of(Program program, HeldSample sample) {
        List<String> species = Optional.ofNullable(program.state().pinned())
                .flatMap(versions::event)
                .map(VersionPublished::species)
                .orElse(List.of());
        var key = new Key(
                sample.name(),
                sample.digest(),
                sample.amendments().size(),
                program.definition().cell(),
                species);
        return kept.get(key, absent -> read(sample, key));
    }

    private InCell read(HeldSample sample, Key key) {
        Set<String> voided = sample.voidedIds();
        List<Optional<LocalDate>> days = new ArrayList<>();
        Consumer<Specimen> note = piece -> piece.cell()
                .filter(cell -> GradeSize.of(cell).equals(key.cell()) && !voided.contains(piece.specimenId()))
                .filter(cell -> key.species().isEmpty() || key.species().contains(cell.species()))
                .ifPresent(
                        cell -> days.add(Optional.ofNullable(piece.testedAt()).map(Stages::dayOf)));
        samples.forEachSpecimen(sample, note);
        sample.corrections().forEach(note);
        return new InCell(
                days.size(),
                TestDates.of(days.stream().flatMap(Optional::stream).toList()));
    }
}
