package org.gradewatch.api.sampling;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A plan is finished when its sample is closed. Until then it is due in the last 30 days, and late after its date. */
public enum SamplingState {
    OPEN,
    DUE,
    LATE,
    FINISHED;

    public static final int DUE_DAYS = 30;

    public static SamplingState of(boolean sampleClosed, @Nullable LocalDate dueOn, LocalDate today) {
        if (sampleClosed) {
            return FINISHED;
        }
        if (dueOn == null || dueOn.isAfter(today.plusDays(DUE_DAYS))) {
            return OPEN;
        }
        return dueOn.isBefore(today) ? LATE : DUE;
    }
}
