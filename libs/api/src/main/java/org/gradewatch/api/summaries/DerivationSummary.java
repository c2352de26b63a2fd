package org.gradewatch.api.summaries;

import java.util.Map;

/** @param stalled why each study whose draft cannot be brought up to date cannot, by name */
public record DerivationSummary(
        boolean hasStudies, boolean hasVersions, Map<String, String> stalled, StuckWork stuck) {}
