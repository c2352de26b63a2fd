package org.gradewatch.derivation.studies;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;

/** Lends out the pieces that count in a draft or a version. */
@Singleton
public class Archive {
    private final HeldSamples samples;
    private final HeldPieces pieces;

    Archive(HeldSamples samples, HeldPieces pieces) {
        this.samples = samples;
        this.pieces = pieces;
    }

    /** The samples of a version, which are closed and so are as they were. */
    public Map<String, HeldSample> held(StudyInputs inputs) {
        Map<String, HeldSample> held = new HashMap<>();
        for (Input input : inputs.samples()) {
            samples.find(input.sample()).ifPresent(sample -> held.put(sample.name(), sample));
        }
        return held;
    }

    /** Why this service cannot hold these samples, if it cannot. */
    public Optional<String> refusal(Map<String, HeldSample> held) {
        return pieces.refusal(held.values());
    }

    public void requireRoomFor(Map<String, HeldSample> held) {
        pieces.requireFit(held.values());
    }

    /** Leaves out the voids that the inputs name, and no later ones. */
    public <T> T with(StudyInputs inputs, Map<String, HeldSample> held, Function<CountedPieces, T> work) {
        List<Selection> selections = inputs.samples().stream()
                .flatMap(input -> Stream.ofNullable(held.get(input.sample()))
                        .map(sample -> new Selection(sample, input.voidedSpecimenIds(), input.correctionIds())))
                .toList();
        return pieces.with(selections, work);
    }
}
