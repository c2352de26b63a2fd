package org.gradewatch.api.composite;

/** Why a sample does not belong on a line. */
public record Withdrawal(String reason) {}
