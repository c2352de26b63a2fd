package org.gradewatch.harness.simulated;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.standards.specimens.Specimen;

/** Publishes what ingest would for samples outside any series. */
public final class PlayedIngest {
    private final EventTopics events;
    private final Map<String, List<Specimen>> samples = new HashMap<>();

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
        events.publish(new SpecimenVoided(sample, null, specimenId, reason, "test-engineer", Instant.now()));
    }

    public List<Specimen> piecesOf(String sample) {
        return samples.getOrDefault(sample, List.of());
    }
}
