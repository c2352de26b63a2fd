package org.gradewatch.api.samples;

/** How many requests for corrections wait for an engineer, in all samples. */
public record WaitingRequests(long waiting) {}
