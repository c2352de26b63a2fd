package org.gradewatch.api.studies;

import java.time.Instant;

/** A specimen that was voided after a version had used it. */
public record LaterVoid(String sample, String specimenId, String reason, String voidedBy, Instant voidedAt) {}
