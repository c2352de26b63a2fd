package org.gradewatch.api.operations;

/** How many stored events a service will publish again. */
public record Replay(int queued) {}
