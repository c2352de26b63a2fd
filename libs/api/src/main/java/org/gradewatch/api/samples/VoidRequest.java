package org.gradewatch.api.samples;

/** Why a specimen's test or record is wrong. */
public record VoidRequest(String reason) {}
