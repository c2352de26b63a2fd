package org.gradewatch.monitoring.programs.baselines;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The versions of one study that have arrived, in order. Versions are chosen by when they were published, never by
 * when they arrived, and no choice is made across a gap.
 */
public record Publications(List<Publication> held) {

    public Optional<Integer> latest() {
        return held.isEmpty()
                ? Optional.empty()
                : Optional.of(held.get(held.size() - 1).version());
    }

    /** The version that was the latest at that moment; the first one if none had been published yet. */
    public Optional<Integer> latestAsOf(Instant moment) {
        int candidate = Math.max(1, lastBy(moment));
        boolean gapFollows = !holds(candidate + 1) && latest().orElse(0) > candidate && lastBy(moment) > 0;
        return holds(candidate) && !gapFollows ? Optional.of(candidate) : Optional.empty();
    }

    /** The first version published since a moment, from among those numbered {@code least} or higher. */
    public Optional<Integer> firstSince(Instant moment, int least) {
        return held.stream()
                .filter(publication -> publication.version() >= least
                        && !publication.publishedAt().isBefore(moment))
                .map(Publication::version)
                .findFirst()
                .filter(version -> version == least || holds(version - 1));
    }

    /** The highest number published by that moment; 0 if none was. */
    public int lastBy(Instant moment) {
        return held.stream()
                .filter(publication -> !publication.publishedAt().isAfter(moment))
                .mapToInt(Publication::version)
                .max()
                .orElse(0);
    }

    private boolean holds(int version) {
        return held.stream().anyMatch(publication -> publication.version() == version);
    }
}
