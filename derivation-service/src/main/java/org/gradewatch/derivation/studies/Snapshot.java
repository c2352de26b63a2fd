package org.gradewatch.derivation.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gradewatch.api.studies.SampleStatus;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;

/** A study's samples as they are held at one moment. */
public record Snapshot(StudyInputs inputs, List<SampleStatus> statuses, Map<String, HeldSample> held) {

    static Snapshot of(StudyDefinition study, HeldSamples samples) {
        List<Input> inputs = new ArrayList<>();
        List<SampleStatus> statuses = new ArrayList<>();
        Map<String, HeldSample> held = new TreeMap<>();
        SortedMap<String, Integer> unresolved = new TreeMap<>();
        for (String name : study.samples()) {
            Optional<HeldSample> found = samples.find(name);
            statuses.add(SampleStatuses.of(name, found));
            inputs.add(found.map(Snapshot::input).orElse(new Input(name, 0, Digest.EMPTY, List.of())));
            found.ifPresent(sample -> held.put(name, sample));
            found.map(HeldSample::closing)
                    .map(SampleClosed::unresolvedRejections)
                    .filter(rows -> rows > 0)
                    .ifPresent(rows -> unresolved.put(name, rows));
        }
        return new Snapshot(new StudyInputs(study.settings(), inputs, unresolved), statuses, held);
    }

    private static Input input(HeldSample held) {
        Selection now = Selection.of(held);
        return new Input(held.name(), held.count(), held.digest(), now.voidedIds(), now.correctionIds());
    }

    public String digest() {
        return Digest.of(inputs);
    }

    public List<SampleStatus> unclosed() {
        return statuses.stream()
                .filter(status -> status.state() != SampleStatus.SampleState.CLOSED)
                .toList();
    }

    /** Whether specimens are known to be on their way, or none has come at all. */
    boolean awaitsSpecimens() {
        return held.isEmpty()
                || statuses.stream().anyMatch(status -> status.state() == SampleStatus.SampleState.CLOSING);
    }
}
