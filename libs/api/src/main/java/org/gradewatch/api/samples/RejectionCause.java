package org.gradewatch.api.samples;

/** @param field the standard name of the field at fault, or {@code row} */
public record RejectionCause(String field, String message) {}
