package org.gradewatch.standards.d1990;

/** Why an engineer published values although the required check of this name could not run. */
public record UnrunReason(String name, String reason, String givenBy) {}
