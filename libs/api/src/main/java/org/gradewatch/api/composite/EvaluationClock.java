package org.gradewatch.api.composite;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** When a line's next cumulative evaluation is due (D5456 10.6.1). Days are those of UTC. */
public record EvaluationClock(LocalDate dueOn, long daysUntilDue, State state) {
    private static final int NOTICE_DAYS = 30;

    public enum State {
        RUNNING,
        DUE,
        OVERDUE
    }

    public static EvaluationClock of(LocalDate dueOn, LocalDate today) {
        long days = ChronoUnit.DAYS.between(today, dueOn);
        return new EvaluationClock(
                dueOn, days, days < 0 ? State.OVERDUE : days <= NOTICE_DAYS ? State.DUE : State.RUNNING);
    }

    /** When the state changes by itself. */
    public Optional<Instant> nextChange() {
        LocalDate day = state == State.RUNNING ? dueOn.minusDays(NOTICE_DAYS) : dueOn.plusDays(1);
        return state == State.OVERDUE
                ? Optional.empty()
                : Optional.of(day.atStartOfDay(ZoneOffset.UTC).toInstant());
    }
}
