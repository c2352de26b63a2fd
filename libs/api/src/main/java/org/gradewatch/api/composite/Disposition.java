package org.gradewatch.api.composite;

import java.time.Instant;

/** What became of a lot after its re-examination (D5456 10.3.3, 10.5.2). */
public record Disposition(Decision decision, String reason, String by, Instant at) {

    public enum Decision {
        RELEASED,
        REJECTED
    }
}
