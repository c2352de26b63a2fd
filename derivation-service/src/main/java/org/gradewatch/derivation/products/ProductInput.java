package org.gradewatch.derivation.products;

import java.util.List;
import java.util.Optional;
import org.gradewatch.api.studies.SampleStatus.SampleState;
import org.gradewatch.derivation.studies.SampleStatuses;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.held.HeldSample;

/**
 * What is held of one of a product's samples.
 *
 * @param count like the digest, it includes voided specimens
 */
public record ProductInput(
        String sample,
        SampleState state,
        int count,
        String digest,
        List<String> voidedSpecimenIds,
        int unresolvedRejections) {

    static ProductInput of(String name, Optional<HeldSample> found) {
        SampleState state = SampleStatuses.of(name, found).state();
        if (found.isEmpty()) {
            return new ProductInput(name, state, 0, Digest.EMPTY, List.of(), 0);
        }
        HeldSample held = found.get();
        SampleClosed closing = held.closing();
        return new ProductInput(
                name,
                state,
                held.count(),
                held.digest(),
                held.voids().stream().map(SpecimenVoided::specimenId).toList(),
                closing == null ? 0 : closing.unresolvedRejections());
    }
}
