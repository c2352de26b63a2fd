package org.gradewatch.api.summaries;

/** A service's events that could not be applied, and its stored jobs that have failed and are being tried again. */
public record StuckWork(long parkedEvents, long failingJobs) {}
