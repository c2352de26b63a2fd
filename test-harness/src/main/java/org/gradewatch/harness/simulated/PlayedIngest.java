package org.gradewatch.harness.simulated;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenCorrected;
import org.gradewatch.events.SpecimenRestored;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.standards.specimens.Specimen;

/** Publishes what ingest would for samples outside any series. */
public final class PlayedIngest {
    private final EventTopics events;
    private final Map<String, List<Specimen>> samples = new HashMap<>();

    private final Map<String, Integer> amendments = new HashMap<>();

    public PlayedIngest(EventTopics events) {
        this.events = events;
    }

    public void archive(String sample, List<Specimen> pieces) {
        List<Specimen> held = piecesOf(sample);
        events.publish(new SpecimensArchived(sample, null, null, null, held.size(), pieces));
        samples.put(sample, Stream.concat(held.stream(), pieces.stream()).toList());
    }

    public void close(String sample) {
        List<Specimen> held = piecesOf(sample);
        events.publish(
                new SampleClosed(sample, null, null, held.size(), Digest.ofSpecimens(held), 0, 0, Instant.now()));
    }

    /** For a sample that is closed. */
    public void voidPiece(String sample, String specimenId, String reason) {
        events.publish(
                new SpecimenVoided(sample, null, specimenId, reason, "test-engineer", Instant.now(), next(sample)));
    }

    public void restore(String sample, String specimenId) {
        events.publish(new SpecimenRestored(
                sample, null, specimenId, "It was right", "test-engineer", Instant.now(), next(sample)));
    }

    /** In a closed sample. The correction overtakes the void of what it replaces. */
    public void correct(String sample, Specimen mistaken, double morPsi) {
        String id = mistaken.specimenId();
        var voided = new SpecimenVoided(sample, null, id, "Replaced", "test-engineer", Instant.now(), next(sample));
        Specimen correction = mistaken.toBuilder()
                .specimenId(id + "-c1")
                .replaces(id)
                .morPsi(morPsi)
                .build();
        events.publish(new SpecimenCorrected(
                sample, null, correction, "Mistyped", "test-engineer", Instant.now(), next(sample)));
        events.publish(voided);
    }

    private int next(String sample) {
        return amendments.merge(sample, 1, Integer::sum);
    }

    public List<Specimen> piecesOf(String sample) {
        return samples.getOrDefault(sample, List.of());
    }
}
