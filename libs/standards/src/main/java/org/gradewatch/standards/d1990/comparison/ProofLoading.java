package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The practical significance of a result in which pieces survived a proof load, from what lies below the level.
 *
 * @param shift null when too few pieces broke below the level to bound it
 * @param fifthPercentileChangePct null unless both sides' lie below the level
 * @param mills with {@code regions}, those that lower the rank sum most come first
 */
public record ProofLoading(
        @Nullable ProportionalShift shift,
        @Nullable Double fifthPercentileChangePct,
        BelowLevel baseline,
        BelowLevel newSample,
        List<GroupBelowLevel> mills,
        List<GroupBelowLevel> regions) {

    public ProofLoading {
        mills = List.copyOf(mills);
        regions = List.copyOf(regions);
    }
}
