package org.gradewatch.monitoring.programs.judgements;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.SampleDates;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** Whether samples are new evidence: wood from before a suspicion cannot clear it. */
@Singleton
public class Novelty {
    private final HeldSamples samples;
    private final HeldVersions versions;
    private final HeldPieces pieces;
    private final Judgements judgements;

    Novelty(HeldSamples samples, HeldVersions versions, HeldPieces pieces, Judgements judgements) {
        this.samples = samples;
        this.versions = versions;
        this.pieces = pieces;
        this.judgements = judgements;
    }

    /** Nothing while no sample has raised a suspicion. Those that did may serve in a reassessment. */
    public Optional<Diagnostic> sinceSuspicion(Program program, Map<HeldSample, List<Specimen>> fresh) {
        List<String> raisedBy = program.state().past().raisedBy();
        if (raisedBy.isEmpty()) {
            return Optional.empty();
        }
        List<SampleDates> raising = raisedBy.stream()
                .map(name -> samples.find(name).orElseThrow())
                .map(sample -> dates(
                        sample,
                        ofCells(
                                pieces.used(sample),
                                List.of(program.definition().cell()))))
                .toList();
        List<SampleDates> offered = fresh.entrySet().stream()
                .filter(sample -> !raisedBy.contains(sample.getKey().name()))
                .map(sample -> dates(sample.getKey(), sample.getValue()))
                .toList();
        return Optional.of(Soundness.newerThanSuspicion(offered, raising));
    }

    /** By their pieces, so that sending a sample again under another name changes nothing. */
    public Diagnostic notUsedBefore(Program program, Map<HeldSample, List<Specimen>> fresh) {
        List<String> uses = new ArrayList<>();
        List<VersionPublished> earlier = earlierVersions(program);
        fresh.forEach((sample, own) -> {
            earlier.stream()
                    .filter(version -> restsOn(version, sample, own))
                    .findFirst()
                    .ifPresent(version -> uses.add("Version " + version.version() + " of " + version.study()
                            + " rests on the pieces of " + sample.name() + "."));
            judgements
                    .judgedCopyOf(program, sample.name())
                    .ifPresent(copy ->
                            uses.add("The pieces of " + sample.name() + " were judged before, as " + copy + "."));
        });
        return Soundness.notUsedBefore(uses);
    }

    /** Each sample's pieces in these cells. A sample with none there has no bearing, and is left out. */
    public Map<HeldSample, List<Specimen>> inCells(List<HeldSample> several, List<GradeSize> cells) {
        Map<HeldSample, List<Specimen>> bySample = new LinkedHashMap<>();
        several.forEach(sample -> bySample.put(sample, ofCells(pieces.used(sample), cells)));
        bySample.values().removeIf(List::isEmpty);
        return bySample;
    }

    public static List<Specimen> ofCells(List<Specimen> pieces, List<GradeSize> cells) {
        return pieces.stream()
                .filter(piece ->
                        piece.cell().map(GradeSize::of).filter(cells::contains).isPresent())
                .toList();
    }

    public static SampleDates dates(HeldSample sample, List<Specimen> own) {
        return SampleDates.of(
                sample.name(), Objects.requireNonNull(sample.closing()).closedAt(), own);
    }

    /** Those numbered below the pinned one or any that the program was on, and the latter themselves. */
    private List<VersionPublished> earlierVersions(Program program) {
        VersionId pinned = program.pinned();
        return Stream.concat(program.state().past().formerVersions().stream(), Stream.of(pinned))
                .flatMap(last -> IntStream.rangeClosed(1, last.version())
                        .mapToObj(number -> new VersionId(last.study(), number)))
                .distinct()
                .filter(id -> !id.equals(pinned))
                .flatMap(id -> versions.event(id).stream())
                .toList();
    }

    /** Ids restart in each file, so a few pieces may match by chance; half of them do not. */
    private boolean restsOn(VersionPublished version, HeldSample sample, List<Specimen> own) {
        if (version.samples().stream().anyMatch(input -> input.sample().equals(sample.name()))) {
            return true;
        }
        Set<Specimen> unseen = new HashSet<>(own);
        int distinct = unseen.size();
        version.samples().stream()
                .flatMap(input -> samples.find(input.sample()).stream())
                .forEach(old -> samples.forEachSpecimen(old, unseen::remove));
        return distinct > 0 && 2 * unseen.size() <= distinct;
    }
}
