package org.gradewatch.derivation.studies;

import java.util.Optional;
import org.gradewatch.api.studies.SampleStatus;
import org.gradewatch.api.studies.SampleStatus.SampleState;
import org.gradewatch.held.HeldSample;

/** Tells how far a held sample has got. */
public final class SampleStatuses {
    private SampleStatuses() {}

    public static SampleStatus of(String sample, Optional<HeldSample> found) {
        return found.map(held -> new SampleStatus(
                        sample, stateOf(held), held.count(), held.voids().size()))
                .orElse(new SampleStatus(sample, SampleState.AWAITED, 0, 0));
    }

    private static SampleState stateOf(HeldSample held) {
        if (held.complete()) {
            return SampleState.CLOSED;
        }
        return held.closing() == null ? SampleState.OPEN : SampleState.CLOSING;
    }
}
