package org.gradewatch.api.samples;

/** Why a rejected row is no valid test. */
public record Dismissal(String reason) {}
