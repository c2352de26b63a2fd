package org.gradewatch.api.samples;

/** What has become of a request for a correction. */
public enum RequestState {
    WAITING,
    ACCEPTED,
    DISMISSED
}
