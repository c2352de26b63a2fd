package org.gradewatch.held;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gradewatch.events.Amendment;
import org.gradewatch.standards.specimens.Specimen;

/**
 * A sample as one calculation takes it. A draft follows every amendment; a stored result, those that it knew of.
 *
 * @param voidedIds the specimens that are left out
 * @param correctionIds the corrections made after the closing that it has; one that is also voided is left out
 */
public record Selection(HeldSample sample, List<String> voidedIds, List<String> correctionIds) {

    public Selection(HeldSample sample, List<String> voidedIds) {
        this(sample, voidedIds, List.of());
    }

    /** As the sample stands now. */
    public static Selection of(HeldSample sample) {
        return new Selection(
                sample,
                sample.voids().stream().map(Amendment::specimenId).toList(),
                sample.corrections().stream().map(Specimen::specimenId).toList());
    }

    public static List<Selection> of(List<HeldSample> samples) {
        return samples.stream().map(Selection::of).toList();
    }

    /** With the amendments that were made at such a time, by ingest's clock. */
    public static Selection of(HeldSample sample, Predicate<Instant> madeInTime) {
        Selection then = of(sample.amendedOnlyBy(one -> madeInTime.test(one.voidedAt())));
        return new Selection(sample, then.voidedIds, then.correctionIds);
    }

    List<Specimen> corrections() {
        return sample.corrections().stream()
                .filter(piece -> correctionIds.contains(piece.specimenId()))
                .toList();
    }

    /** The last amendment of each piece that counts here and no longer does, or the reverse. */
    public List<Amendment> amendedSince() {
        Set<String> leftOut = new HashSet<>(voidedIds);
        sample.corrections().stream()
                .map(Specimen::specimenId)
                .filter(id -> !correctionIds.contains(id))
                .forEach(leftOut::add);
        return sample.latest().stream()
                .filter(last -> last.voids() != leftOut.contains(last.specimenId()))
                .toList();
    }
}
