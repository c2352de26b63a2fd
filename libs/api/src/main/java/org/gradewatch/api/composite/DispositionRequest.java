package org.gradewatch.api.composite;

/** An engineer's decision about a lot that was not cleared. */
public record DispositionRequest(Disposition.Decision decision, String reason) {}
