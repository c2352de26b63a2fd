package org.gradewatch.standards.d1990.comparison;

import org.gradewatch.standards.statistics.RankSum;
import org.jspecify.annotations.Nullable;

/** Two sides as they may be ranked together: as measured, or tied from their proof level upwards. */
record RankedPair(
        Measurements baseline,
        Measurements sample,
        @Nullable ProofLevel level) {
    static RankedPair of(Measurements baseline, Measurements sample) {
        return ProofLevel.of(baseline, sample)
                .map(level -> new RankedPair(baseline.tiedFrom(level.psi()), sample.tiedFrom(level.psi()), level))
                .orElseGet(() -> new RankedPair(baseline, sample, null));
    }

    RankSum test() {
        return RankSum.of(baseline.values(), sample.values());
    }
}
