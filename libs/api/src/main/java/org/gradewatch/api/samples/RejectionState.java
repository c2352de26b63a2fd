package org.gradewatch.api.samples;

/** What has become of a rejected row. */
public enum RejectionState {
    UNRESOLVED,
    CORRECTED,
    DISMISSED
}
