package org.gradewatch.held;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenVoided;
import org.jspecify.annotations.Nullable;

/**
 * What a service held of one of ingest's samples at one moment.
 *
 * @param count the specimens held, voided ones included
 * @param digest of those specimens
 * @param closing absent until the closing event has arrived, which may be before the last specimens
 * @param voids in order of specimen id
 * @param revision rises whenever specimens arrive
 */
public record HeldSample(
        String name,
        @Nullable String series,
        @Nullable Integer place,
        @Nullable Integer plannedPieces,
        int count,
        String digest,
        @Nullable SampleClosed closing,
        List<SpecimenVoided> voids,
        int revision) {

    /** Closed, and held exactly as ingest closed it. Only then may it be judged or published from. */
    public boolean complete() {
        return closing != null
                && closing.count() == count
                && closing.digest().equals(digest)
                && voids.stream()
                                .filter(voided -> !voided.voidedAt().isAfter(closing.closedAt()))
                                .count()
                        >= closing.voidedCount();
    }

    public Set<String> voidedIds() {
        return voids.stream().map(SpecimenVoided::specimenId).collect(Collectors.toUnmodifiableSet());
    }
}
