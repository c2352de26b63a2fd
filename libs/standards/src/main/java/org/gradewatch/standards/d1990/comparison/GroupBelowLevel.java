package org.gradewatch.standards.d1990.comparison;

import org.jspecify.annotations.Nullable;

/**
 * One mill's or region's part in a proof-loaded result.
 *
 * @param belowPct the percentage of its new pieces that broke below the level
 * @param ownBaselineBelowPct the same of its own baseline pieces, if it has any
 * @param sharePct as in {@link GroupShift}
 */
public record GroupBelowLevel(
        String name,
        int nNew,
        int nBaseline,
        double belowPct,
        @Nullable Double ownBaselineBelowPct,
        @Nullable Double sharePct) {}
