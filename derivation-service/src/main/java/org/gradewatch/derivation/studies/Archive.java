package org.gradewatch.derivation.studies;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.samples.HeldSample;
import org.gradewatch.platform.samples.HeldSamples;
import org.gradewatch.standards.specimens.Specimen;

/** Lends out a study's held specimens. They are all in memory at once, so callers wait for room in the heap. */
@Singleton
public class Archive {
    /** A piece takes this much, and twice its JSON: a text may take two bytes a character. */
    private static final long BYTES_PER_PIECE = 500;

    private static final int RESERVED_MB = 128;
    private static final int LEAST_ROOM_MB = 16;

    private final HeldSamples samples;
    private final int roomMb =
            (int) Math.max(LEAST_ROOM_MB, (Runtime.getRuntime().maxMemory() >> 20) - RESERVED_MB);
    private final Semaphore freeMb = new Semaphore(roomMb, true);

    Archive(HeldSamples samples) {
        this.samples = samples;
    }

    /** The samples of a version, which are closed and so are as they were. */
    public Map<String, HeldSample> held(Inputs inputs) {
        Map<String, HeldSample> held = new HashMap<>();
        for (Input input : inputs.samples()) {
            samples.find(input.sample()).ifPresent(sample -> held.put(sample.name(), sample));
        }
        return held;
    }

    /** Why this service cannot hold these samples, if it cannot. */
    public Optional<String> refusal(Map<String, HeldSample> held) {
        return refusal(held, neededMb(held));
    }

    private Optional<String> refusal(Map<String, HeldSample> held, int neededMb) {
        if (neededMb <= roomMb) {
            return Optional.empty();
        }
        // A quarter more, since the collector keeps part of the heap for itself and the study may grow.
        long heapMb = (neededMb + RESERVED_MB) * 5L / 4;
        return Optional.of(String.format(
                Locale.ROOT,
                "The study's %,d specimens do not fit in the derivation service's memory. They are all kept. Use fewer"
                        + " samples, or start gradewatch up with GRADEWATCH_SERVICE_JAVA_OPTS=-Xmx%dm. In a container,"
                        + " raise the service's memory limit to %d MB.",
                held.values().stream().mapToLong(HeldSample::count).sum(),
                heapMb,
                2 * heapMb));
    }

    private int neededMb(Map<String, HeldSample> held) {
        long bytes = held.values().stream()
                .mapToLong(sample -> sample.count() * BYTES_PER_PIECE + 2 * samples.jsonBytes(sample))
                .sum();
        return (int) (bytes >> 20) + 1;
    }

    /** Answers the megabytes needed. */
    public int requireRoomFor(Map<String, HeldSample> held) {
        int neededMb = neededMb(held);
        refusal(held, neededMb).ifPresent(reason -> {
            throw Problem.conflict(reason);
        });
        return neededMb;
    }

    public <T> T with(Inputs inputs, Map<String, HeldSample> held, Function<Pieces, T> work) {
        int neededMb = requireRoomFor(held);
        freeMb.acquireUninterruptibly(neededMb);
        try {
            return work.apply(new Pieces(inputs, load(held)));
        } finally {
            freeMb.release(neededMb);
        }
    }

    /** In a transaction, so that the batches stream. */
    @Transactional
    Map<String, List<Specimen>> load(Map<String, HeldSample> held) {
        Map<String, List<Specimen>> bySample = new HashMap<>();
        held.forEach((name, sample) -> bySample.put(name, samples.specimens(sample)));
        return bySample;
    }
}
