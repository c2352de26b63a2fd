package org.gradewatch.api.programs;

import java.time.Instant;

/** Who ended a program's watch, when and why. */
public record Retirement(String by, Instant at, String reason) {}
