package org.gradewatch.api.summaries;

import java.util.List;

/**
 * @param rejected the samples with unresolved rejected rows, the latest first
 * @param open the samples of no series that are not closed, the oldest first
 */
public record IntakeSummary(
        boolean hasMills,
        boolean hasSamples,
        boolean hasClosedSample,
        long waitingRequests,
        Few rejected,
        Few open,
        StuckWork stuck) {
    /** The first few of {@code total} samples. */
    public record Few(List<Counted> first, int total) {}

    /** @param count of its rejected rows, or of its pieces */
    public record Counted(String sample, int count) {}
}
