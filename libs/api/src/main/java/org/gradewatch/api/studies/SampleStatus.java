package org.gradewatch.api.studies;

/** How far one of a study's samples has got. The count includes voided specimens. */
public record SampleStatus(String sample, SampleState state, int count, int voided) {

    public enum SampleState {
        /** Nothing of it has arrived: it is not yet opened, is on its way, or is misspelt. */
        AWAITED,
        OPEN,
        /** Closed, with some specimens still on their way. */
        CLOSING,
        CLOSED
    }
}
