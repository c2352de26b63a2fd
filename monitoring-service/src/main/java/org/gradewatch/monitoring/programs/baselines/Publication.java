package org.gradewatch.monitoring.programs.baselines;

import java.time.Instant;

/** When a version of a study was published. */
public record Publication(int version, Instant publishedAt) {}
