package org.gradewatch.held;

import org.jspecify.annotations.Nullable;

/**
 * A CDI event, fired in the inbox's transaction when more is known of a sample. Any change may complete it. Specimens
 * count here only if they arrive after their sample's closing; before it they are {@link OpenSamplesGrew}.
 */
public record SampleChanged(String sample, @Nullable String series, Change change) {
    public enum Change {
        LATE_SPECIMENS,
        CLOSED,
        AMENDED
    }
}
