package org.gradewatch.api.sampling;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What has been collected at a mill.
 *
 * @param pieces all of them so far, so that sending it twice counts them once
 * @param collectedOn by default today
 */
public record CollectionRequest(
        int pieces,
        @Nullable LocalDate collectedOn,
        @Nullable String note) {}
