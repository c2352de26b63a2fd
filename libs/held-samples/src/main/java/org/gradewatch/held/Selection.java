package org.gradewatch.held;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.gradewatch.events.SpecimenVoided;

/**
 * A sample as one calculation takes it. A draft leaves out every void; a stored result, those that it knew of.
 *
 * @param voidedIds the specimens that are left out
 */
public record Selection(HeldSample sample, List<String> voidedIds) {

    /** Without the pieces that are voided now. */
    public static Selection of(HeldSample sample) {
        return of(sample, voidedAt -> true);
    }

    public static List<Selection> of(List<HeldSample> samples) {
        return samples.stream().map(Selection::of).toList();
    }

    /** Without the pieces that were voided at such a time, by ingest's clock. */
    public static Selection of(HeldSample sample, Predicate<Instant> leftOutIfVoidedAt) {
        return new Selection(
                sample,
                sample.voids().stream()
                        .filter(voided -> leftOutIfVoidedAt.test(voided.voidedAt()))
                        .map(SpecimenVoided::specimenId)
                        .toList());
    }
}
