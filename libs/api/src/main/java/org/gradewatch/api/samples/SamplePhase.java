package org.gradewatch.api.samples;

/** Whether a sample still takes specimens. */
public enum SamplePhase {
    OPEN,
    CLOSED
}
