package org.gradewatch.api;

/** A waiver as an engineer sends it. Who waives comes from the token. */
public record WaiverRequest(String name, String reason) {}
