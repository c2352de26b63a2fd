package org.gradewatch.api.composite;

import java.util.List;
import java.util.Map;
import org.gradewatch.api.WaiverRequest;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.Distribution;
import org.jspecify.annotations.Nullable;

/** @param reduceToPsi lower values that the producer chooses (10.6.2.2); they need a reason */
public record LineEvaluationRequest(
        String digest,
        @Nullable Distribution distribution,
        @Nullable List<WaiverRequest> waivers,
        @Nullable Map<CompositeProperty, Double> reduceToPsi,
        @Nullable String reason) {}
