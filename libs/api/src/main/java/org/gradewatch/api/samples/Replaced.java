package org.gradewatch.api.samples;

import org.jspecify.annotations.Nullable;

/** What a replacement became: a record that counts, or else a request that waits for an engineer. */
public record Replaced(
        @Nullable FoundSpecimen record, @Nullable CorrectionRequest request) {}
